-- Finds the bracket or block that was left open or closed twice. Lua only notices at the end of
-- the file; indentation usually shows where it really happened.

local blocks = {}

local closers = { ["("] = ")", ["{"] = "}", ["["] = "]" }
local openers = { [")"] = "(", ["}"] = "{", ["]"] = "[" }

-- Words that cannot stand inside brackets unless a function has been opened there.
local statements = {}
for word in ("end then do return local if for while else elseif"):gmatch("%a+") do
  statements[word] = true
end

---@param token Token
---@return integer, string
local function never_closed(token)
  if closers[token.text] then
    local text = "the '%s' on this line is never closed. Add a '%s'."
    return token.line, text:format(token.text, closers[token.text])
  end
  local text = "the '%s' on this line has no '%s'. Add one after the last line that belongs to it."
  text = text:format(token.text, token.text == "repeat" and "until" or "end")
  return token.line,
    token.after_else
        and "write 'elseif' as one word: 'else if' starts a block that needs an 'end' of its own."
      or text
end

--- Whether a token starts a block. A loop's block starts at its `for` or `while`.
---@param token Token
---@param top? Token
---@return boolean
local function starts_block(token, top)
  if
    token.text == "do"
    and top
    and (top.text == "for" or top.text == "while")
    and not top.begun
  then
    top.begun = true
    return false
  end
  local text = token.text
  return text == "function"
    or text == "if"
    or text == "for"
    or text == "while"
    or text == "do"
    or text == "repeat"
end

---@param tokens Token[]
---@return integer? line
---@return string? text
function blocks.imbalance(tokens)
  local open, suspect = {}, nil
  for i, token in ipairs(tokens) do
    local text, top = token.text, open[#open]
    if
      top
      and closers[top.text]
      and (statements[text] or openers[text] and openers[text] ~= top.text)
    then
      return never_closed(top)
    elseif openers[text] and not (top and closers[top.text]) then
      local words =
        "this '%s' has no '%s' to match it. Take it out, or add the one that is missing."
      return token.line, words:format(text, openers[text])
    elseif (text == "end" or text == "until") and not top then
      return token.line,
        (
          "this '%s' has nothing left to close. Take it out, or look above for "
          .. "one that comes too early."
        ):format(text)
    elseif text == "end" or text == "until" or openers[text] then
      if not suspect and not openers[text] and token.indent < top.indent then
        suspect = top
      end
      open[#open] = nil
    elseif closers[text] or starts_block(token, top) then
      local before = tokens[i - 1]
      token.after_else = text == "if"
        and before
        and before.text == "else"
        and before.line == token.line
      suspect = suspect or token.after_else and token or nil
      open[#open + 1] = token
    end
  end
  if #open > 0 then
    return never_closed(not closers[open[#open].text] and suspect or open[#open])
  end
  return nil
end

return blocks
