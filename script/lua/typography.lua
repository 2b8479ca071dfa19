-- Undoes what slides and word processors do to code, where there is no doubt what was meant.
-- Strings and comments keep their characters, and every line keeps its number.

local lexer = require("script.lexer")

local typography = {}

local plain = {
  ["\u{2010}"] = "-",
  ["\u{2011}"] = "-",
  ["\u{2012}"] = "-",
  ["\u{2013}"] = "-",
  ["\u{2212}"] = "-",
  ["\u{00AD}"] = "",
  ["\u{200B}"] = "",
  ["\u{2060}"] = "",
  ["\u{FEFF}"] = "",
}
for _, space in ipairs({ 0xA0, 0x202F, 0x205F, 0x3000 }) do
  plain[utf8.char(space)] = " "
end
for space = 0x2000, 0x200A do
  plain[utf8.char(space)] = " "
end

-- Each curly quote, with the straight one that it stands for.
local quotes = {
  ["\u{201C}"] = '"',
  ["\u{201D}"] = '"',
  ["\u{201E}"] = '"',
  ["\u{2018}"] = "'",
  ["\u{2019}"] = "'",
  ["\u{201A}"] = "'",
}

--- Reads a string that a curly quote opens or closes.
---@param rest string The line from its opening quote on.
---@return string? straightened
---@return integer? length
local function straighten(rest)
  local opening = rest:match(utf8.charpattern)
  local quote = quotes[opening] or opening
  for at, character in rest:gmatch("()(" .. utf8.charpattern .. ")") do
    if at > 1 and (quotes[character] or character) == quote then
      return quote .. rest:sub(#opening + 1, at - 1) .. quote, at + #character - 1
    end
  end
  return nil
end

---@param source string
---@return string
function typography.tidy(source)
  if not source:find("[\128-\255]") then
    return source
  end
  local pieces, at = {}, 1
  while at <= #source do
    local kind, last = lexer.scan(source, at)
    local text = source:sub(at, last)
    local unclosed = kind == "string" and text:match("^[\"']") and text:sub(-1) ~= text:sub(1, 1)
    if quotes[text] or unclosed then
      local straight, length = straighten(source:sub(at, at + 1000):match("^[^\n]*"))
      text, last = straight or text, length and at + length - 1 or last
    elseif kind == "symbol" then
      text = plain[text] or text
    end
    pieces[#pieces + 1], at = text, last + 1
  end
  return table.concat(pieces)
end

return typography
