-- Splits Lua source into tokens. It never fails: what it does not know is a symbol.

---@class Token
---@field kind "name"|"keyword"|"number"|"string"|"symbol"
---@field text string
---@field at integer Its first byte.
---@field line integer
---@field indent integer Of its line.

local lexer = {}

lexer.keywords = {}
for word in
  ([[and break do else elseif end false for function goto if in local nil not or repeat
  return then true until while]]):gmatch("%a+")
do
  lexer.keywords[word] = true
end

-- Lua's own, and those that people bring from other languages.
local pairs_of_symbols = {}
for pair in ("== ~= <= >= // :: << >> .. != += -= *= /= ++ && || ** <> => =< /*"):gmatch("%S+") do
  pairs_of_symbols[pair] = true
end

-- string.find is charged by the length of its subject, so the source is read through a window.
local WINDOW = 256

---@param source string
---@param at integer
---@param pattern string
---@return string? match
local function match_at(source, at, pattern)
  return source:sub(at, at + WINDOW):match(pattern)
end

--- The last byte of the first `ending` from a place on, or of the source.
---@param source string
---@param at integer
---@param ending string
---@return integer
local function reach(source, at, ending)
  for from = at, #source, WINDOW do
    local _, last = source:sub(from, from + WINDOW + #ending):find(ending, 1, true)
    if last then
      return from + last - 1
    end
  end
  return #source
end

--- The last byte of a quoted string, which also ends with its line.
---@param source string
---@param at integer
---@return integer
local function end_of_quote(source, at)
  local quote, last = source:byte(at), at + 1
  while last < #source and source:byte(last) ~= quote and source:byte(last + 1) ~= 10 do
    last = last + (source:byte(last) == 92 and 2 or 1)
  end
  return math.min(last, #source)
end

--- What starts at a place, and its last byte. Space and comments have no kind.
---@param source string
---@param at integer
---@return string? kind
---@return integer last
function lexer.scan(source, at)
  local ahead = source:sub(at, at + WINDOW)
  local text = ahead:match("^[ \t\n\v\f]+")
  if text then
    return nil, at + #text - 1
  end
  text = ahead:match("^[A-Za-z_][A-Za-z0-9_]*")
  if text then
    return lexer.keywords[text] and "keyword" or "name", at + #text - 1
  end
  text = ahead:match("^%d*%.?%d+[eE][+-]%d+") or ahead:match("^%.?%d[%w_.]*")
  if text then
    return "number", at + #text - 1
  end
  local comment = ahead:sub(1, 2) == "--"
  local level = match_at(source, comment and at + 2 or at, "^%[(=*)%[")
  if level then
    return not comment and "string" or nil, reach(source, at + 2, "]" .. level .. "]")
  elseif comment then
    return nil, reach(source, at, "\n")
  elseif ahead:match("^[\"']") then
    return "string", end_of_quote(source, at)
  end
  text = ahead:match("^%.%.%.") or pairs_of_symbols[ahead:sub(1, 2)] and ahead:sub(1, 2)
  return "symbol", at + #(text or ahead:match("^.[\128-\191]*")) - 1
end

---@param source string
---@return Token[]
function lexer.tokens(source)
  local tokens, at, line = {}, 1, 1
  local indent = #source:sub(1, WINDOW):match("^[ \t]*")
  while at <= #source do
    local kind, last = lexer.scan(source, at)
    local text = source:sub(at, last)
    if kind then
      tokens[#tokens + 1] = { kind = kind, text = text, at = at, line = line, indent = indent }
    end
    if kind == nil or kind == "string" then
      for after in text:gmatch("\n()") do
        line = line + 1
        indent = #match_at(source, at + after - 1, "^[ \t]*")
      end
    end
    at = last + 1
  end
  return tokens
end

--- One line of a source, without its line end.
---@param source string
---@param number integer
---@return string
function lexer.line(source, number)
  for text in (source .. "\n"):gmatch("(.-)\n") do
    number = number - 1
    if number == 0 then
      return text
    end
  end
  return ""
end

return lexer
