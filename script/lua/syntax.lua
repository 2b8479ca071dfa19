-- Puts Lua's syntax errors in a beginner's words.

local blocks = require("script.blocks")
local lexer = require("script.lexer")

local syntax = {}

local foreign = {
  ["!="] = "Lua writes 'is not equal to' as ~=, not !=.",
  ["<>"] = "Lua writes 'is not equal to' as ~=, not <>.",
  ["!"] = "Lua writes 'not' as a word, in place of !.",
  ["&&"] = "Lua writes 'and' as a word, in place of &&.",
  ["||"] = "Lua writes 'or' as a word, in place of ||.",
  ["**"] = "Lua writes a power with ^, as in x ^ 2, not with **.",
  ["=>"] = "'at least' is written >=, not =>.",
  ["=<"] = "'at most' is written <=, not =<.",
  ["/*"] = "a comment starts with two hyphens, --, not with /*.",
  ["`"] = "` cannot be used in code. It only marks where code starts and ends, so delete it.",
  ["×"] = "× cannot be used in code. Multiply with *, or write u:cross(v).",
  ["·"] = "· cannot be used in code. Multiply with *, or write u:dot(v).",
  ["÷"] = "÷ cannot be used in code. Divide with /.",
  ["°"] = "° cannot be used in code. Angles are in degrees already, so leave it out.",
  ["²"] = "² cannot be used in code. Write a square as x ^ 2.",
  ["√"] = "√ cannot be used in code. Write math.sqrt(x).",
  ["π"] = "π cannot be used in code. Write math.pi.",
  ["≠"] = "≠ cannot be used in code. Write ~=.",
  ["≤"] = "≤ cannot be used in code. Write <=.",
  ["≥"] = "≥ cannot be used in code. Write >=.",
  ["…"] = "… (an ellipsis) cannot be used in code. Put your own code in its place.",
  ["—"] = "there is a long dash (—) here, as word processors make. Type - for minus, or -- to "
    .. "start a comment.",
}
for _, quote in ipairs({ "“", "”", "„", "‘", "’", "‚", "«", "»" }) do
  foreign[quote] = "there is a curly quote ("
    .. quote
    .. ") here, as word processors make. Type a "
    .. 'straight one: ".'
end

local misspelt = {
  elif = "elseif",
  elsif = "elseif",
  def = "function",
  func = "function",
  fn = "function",
  funtion = "function",
  fucntion = "function",
  functon = "function",
  retrun = "return",
  retun = "return",
  reutrn = "return",
  var = "local",
  let = "local",
  const = "local",
  endif = "end",
}

---@param token Token
---@param before? Token
---@return string?
local function foreign_symbol(token, before)
  local text = token.text
  local name = before and before.kind == "name" and before.text or "x"
  local first = not before or before.line < token.line
  if foreign[text] then
    return foreign[text]
  elseif text:match("^[-+*/]=$") or text == "++" then
    local step = text == "++" and "1" or "..."
    return ("Lua has no %s. Write it out: %s = %s %s %s"):format(
      text,
      name,
      name,
      text:sub(1, 1),
      step
    )
  elseif first and (text == "//" or text == "#") then
    return ("a comment starts with two hyphens, --, not with %s."):format(text)
  elseif text:byte() > 127 then
    local words = "the character %s (U+%04X) cannot be used in code. Names take only the letters "
      .. "a to z, digits and _."
    return words:format(text, utf8.codepoint(text, 1, 1, true))
  end
  return nil
end

---@param token Token
---@param after? Token
---@return string?
local function wrong_keyword(token, after)
  local meant = misspelt[token.text] or lexer.keywords[token.text:lower()] and token.text:lower()
  local used_as_name = after
    and after.line == token.line
    and after.kind == "symbol"
    and not after.text:match("^[({#-]")
  if meant and not used_as_name then
    return ("write '%s', not '%s'.%s"):format(
      meant,
      token.text,
      misspelt[token.text] and "" or " Capital letters matter."
    )
  end
  return nil
end

--- Whether the token at a place comes straight after `function name(...)`.
---@param tokens Token[]
---@param place integer
---@return boolean
local function opens_a_body(tokens, place)
  local start = place - 2
  while start > 0 and (tokens[start].kind == "name" or tokens[start].text == ",") do
    start = start - 1
  end
  return start > 2
    and tokens[place - 1].text == ")"
    and tokens[start].text == "("
    and tokens[start - 2].text == "function"
    and tokens[start - 1].kind == "name"
end

--- A habit from elsewhere, on the line where Lua gave up or, for a stray word, the line before.
---@param tokens Token[]
---@param line integer
---@return integer?, string?
local function habit(tokens, line)
  local last_line = 0
  for _, token in ipairs(tokens) do
    last_line = token.line < line and token.line or last_line
  end
  for i, token in ipairs(tokens) do
    local text
    if token.text == "{" and token.line <= line and opens_a_body(tokens, i) then
      text = "Lua has no braces around a function's lines. Take them away, and finish with 'end'."
    elseif token.kind == "symbol" and token.line == line then
      text = foreign_symbol(token, tokens[i - 1])
    elseif token.kind == "name" and (token.line == line or token.line == last_line) then
      text = wrong_keyword(token, tokens[i + 1])
    end
    if text then
      return token.line, text
    end
  end
  return nil
end

--- The line of the last token before the one that Lua stopped at, which is where a word is missing.
---@param tokens Token[]
---@param line integer
---@param near string
---@return Token?
local function token_before(tokens, line, near)
  local before
  for _, token in ipairs(tokens) do
    if token.line > line or token.line == line and token.text == near then
      break
    end
    before = token
  end
  return before
end

---@param message string Lua's words, without "near ...".
---@param near string
---@param text string The line.
---@return string?
local function at_line(message, near, text)
  local testing = text:match("%f[%a]if%f[%A]")
    or text:match("elseif")
    or text:match("while")
    or text:match("until")
    or text:match("return")
  if near == "=" and testing then
    return "to compare two things write ==. A single = gives a name a value."
  elseif near == "==" and message == "syntax error" then
    return "to give a name a value write a single =. Two of them, ==, compare."
  elseif message == "unfinished string" then
    return "the text in quotes on this line is not closed. Add the closing quote."
  elseif message:match("^unfinished long") then
    return "a [[ was opened and never closed. Add the closing ]]."
  elseif message == "malformed number" then
    return (
      "'%s' is not a number. Write multiplication out, as in 2 * x; a name cannot start "
      .. "with a digit."
    ):format(near)
  elseif text:match("^%s*[%a_].*:%s*$") and not text:match("%-%-") then
    return "Lua has no : at the end of a line. Write 'if ... then' or 'for ... do', and close each "
      .. "block with 'end'."
  elseif near:match("^[%a_]") and text:match("%s// *%a+ +%a") and not lexer.keywords[near] then
    return "a comment starts with two hyphens, --, not with //."
  elseif message == "<name> expected" and lexer.keywords[near] then
    return ("'%s' is one of Lua's own words, so it cannot be a name. Choose another."):format(near)
  elseif near == "[" and message == "unexpected symbol" then
    return "a list goes in braces, {1, 2, 3}, not in square brackets."
  elseif near == "," and message:match("^'%)' expected") then
    return "brackets alone do not make a point. Write point(x, y) or vector(x, y)."
  end
  return nil
end

---@param message string
---@param near string
---@param before? Token
---@return string?
local function missing_word(message, near, before)
  local word = message:match("^'(%a+)' expected")
  if word == "then" then
    return "an 'if' needs 'then' after its condition: if ... then"
  elseif word == "do" then
    return "a loop needs 'do' at the end of its first line: for i = 1, n do"
  elseif
    message == "unexpected symbol"
    and before
    and before.kind == "symbol"
    and before.text:match("^[-+*/^=,<>.]")
  then
    return ("something is missing after the '%s'."):format(before.text)
  elseif
    message:match("^'[)}]' expected")
    and near:match("^[%w_]")
    and not lexer.keywords[near]
    and not (before and before.text == ")" and message:match("%)' expected %(to close"))
  then
    return ("a comma or an operator is missing before '%s'."):format(near)
  end
  return nil
end

---@param tokens Token[]
---@param line integer
---@param message string
---@param near string
---@param text string
---@return integer, string
local function explain(tokens, line, message, near, text)
  local found, words = habit(tokens, line)
  if found then
    return found, words
  end
  words = at_line(message, near, text)
  if words then
    return line, words
  end
  local before = token_before(tokens, line, near)
  if message == "function arguments expected" then
    return before and before.line or line,
      "a method needs brackets, as in v:length(). To read a field, use a dot: p.x."
  end
  found, words = blocks.imbalance(tokens)
  local missing = missing_word(message, near, before)
  if missing and not (found and found <= line and words:match("never closed")) then
    return before and before.line or line, missing
  elseif found then
    return found, words
  elseif message:match("^'end' expected") or message == "<eof> expected" then
    return line,
      (
        "Lua did not expect '%s' here. Nothing may follow 'return' in its block, and two "
        .. "values need an operator or a comma between them."
      ):format(near)
  elseif message == "syntax error" then
    return before and before.line or line,
      "this is not a whole instruction. Give the value a name "
        .. "with =, or put 'return' before it. A name cannot hold spaces or hyphens."
  elseif message == "unexpected symbol" then
    return line,
      (
        "Lua did not expect '%s' here. Look for a missing operator, comma or 'return' "
        .. "just before it."
      ):format(near)
  end
  return line, near == "" and message or ("%s near '%s'."):format(message, near)
end

---@param file string
---@param source string
---@param message string From load.
---@return Problem
function syntax.explain(file, source, message)
  local number, rest = message:match("^.-:(%d+): (.*)$")
  if not number then
    return { file = file, text = "this cannot be read as a Lua script: " .. message, final = true }
  end
  local line = tonumber(number)
  local what, near = rest:match("^(.-) near '?(.-)'?$")
  near = (near or ""):sub(1, 40):gsub("^<eof>$", "the end of the file")
  local tokens = lexer.tokens(source)
  line = math.min(line, #tokens > 0 and tokens[#tokens].line or line)
  local found, text =
    explain(tokens, line, what or rest, near, lexer.line(source, line):sub(1, 300))
  return { file = file, line = found, text = text, final = true }
end

return syntax
