-- Makes small changes to a solution, one at a time. A change that still passes shows a gap in the
-- cases, unless it means the same as the solution.

local lexer = require("script.lexer")

---@class Mutant
---@field line integer
---@field change string The changed line, by which marking.lua names it.
---@field source string

local mutate = {}

local SWAPS = {
  ["+"] = { "-" },
  ["-"] = { "+" },
  ["*"] = { "/" },
  ["/"] = { "*" },
  ["//"] = { "/" },
  ["%"] = { "+" },
  ["^"] = { "*" },
  ["<"] = { "<=", ">" },
  [">"] = { ">=", "<" },
  ["<="] = { "<", ">=" },
  [">="] = { ">", "<=" },
  ["=="] = { "~=" },
  ["~="] = { "==" },
  ["and"] = { "or" },
  ["or"] = { "and" },
  ["not"] = { "" },
  ["true"] = { "false" },
  ["false"] = { "true" },
  sin = { "cos" },
  cos = { "sin" },
  X = { "Y" },
  Y = { "Z" },
  Z = { "X" },
}

local MEMBERS = {
  x = "y",
  y = "z",
  z = "x",
  x_axis = "y_axis",
  y_axis = "z_axis",
  z_axis = "x_axis",
  from = "to",
  to = "from",
  min = "max",
  max = "min",
  floor = "ceil",
  ceil = "floor",
}

local DEPTHS = { ["("] = 1, ["{"] = 1, ["["] = 1, [")"] = -1, ["}"] = -1, ["]"] = -1 }

--- The commas and the closing bracket that belong to the bracket at a place.
---@param tokens Token[]
---@param open integer
---@return integer[]
local function separators(tokens, open)
  local found, depth = { open }, 0
  for i = open, #tokens do
    depth = depth + (DEPTHS[tokens[i].text] or 0)
    if depth == 0 or depth == 1 and tokens[i].text == "," then
      found[#found + 1] = i
    end
    if depth == 0 then
      break
    end
  end
  return found
end

---@param token Token
---@return integer
local function end_of(token)
  return token.at + #token.text - 1
end

---@param tokens Token[]
---@param i integer
---@param edit fun(first: integer, last: integer, text: string)
local function change_token(tokens, i, edit)
  local token, before = tokens[i], tokens[i - 1] or {}
  local member = before.text == "." or before.text == ":"
  local function replace(text)
    edit(token.at, end_of(token), text)
  end
  if token.kind == "number" then
    local value = tonumber(token.text)
    local tolerance = value > 0 and value < 1e-3
    replace(tolerance and "0.1" or tostring(value + 1))
    replace(value == 0 and "-1" or (tolerance or value == 1) and "0" or token.text)
  elseif member and MEMBERS[token.text] then
    replace(MEMBERS[token.text])
  elseif member and (token.text == "unit" or token.text == "inverse") and tokens[i + 2] then
    edit(before.at, end_of(tokens[i + 2]), "")
  elseif member and (token.text == "abs" or token.text == "sqrt") then
    edit(tokens[i - 2].at, end_of(token), "")
  elseif not member and token.kind ~= "string" then
    local unary = token.text == "-"
      and (before.kind == "keyword" or before.kind == "symbol" and DEPTHS[before.text] ~= -1)
    for _, text in ipairs(unary and { "" } or SWAPS[token.text] or {}) do
      replace(text)
    end
  end
end

---@param source string
---@param tokens Token[]
---@param i integer The place of an opening bracket.
---@param edit fun(first: integer, last: integer, text: string)
local function swap_arguments(source, tokens, i, edit)
  local marks = separators(tokens, i)
  local function argument(k)
    return source:sub(tokens[marks[k] + 1].at, end_of(tokens[marks[k + 1] - 1]))
  end
  for k = 1, #marks - 2 do
    edit(
      tokens[marks[k] + 1].at,
      end_of(tokens[marks[k + 2] - 1]),
      argument(k + 1) .. ", " .. argument(k)
    )
  end
  local owner = tokens[i - 3]
  local simple = owner
    and owner.kind == "name"
    and not (tokens[i - 4] and tokens[i - 4].text:match("^[.:]$"))
  if tokens[i - 1].text == "cross" and simple and #marks == 2 then
    edit(owner.at, end_of(tokens[marks[2]]), ("(%s):cross(%s)"):format(argument(1), owner.text))
  end
end

---@param tokens Token[]
---@param i integer The place of an `if` or `elseif`.
---@param edit fun(first: integer, last: integer, text: string)
local function force_branch(tokens, i, edit)
  local last = i
  while tokens[last + 1] and tokens[last + 1].text ~= "then" do
    last = last + 1
  end
  edit(tokens[i + 1].at, tokens[i + 1].at - 1, "true or ")
  edit(tokens[i + 1].at, end_of(tokens[last]), "false")
end

---@param text string
---@return string
local function squeezed(text)
  return (text:gsub("%-%-.*", ""):gsub("%s+", " "):gsub("^ ", ""):gsub(" $", ""))
end

--- Every change that is still Lua, in order of line.
---@param source string
---@return Mutant[]
function mutate.all(source)
  local tokens, mutants, seen = lexer.tokens(source), {}, { [source] = true }
  for i, token in ipairs(tokens) do
    local function edit(first, last, text, change)
      local changed = source:sub(1, first - 1) .. text .. source:sub(last + 1)
      if not seen[changed] and load(changed, "=mutant", "t", {}) then
        change = change or squeezed(lexer.line(changed, token.line))
        seen[changed], mutants[#mutants + 1] =
          true, { line = token.line, change = change, source = changed }
      end
    end
    local before = tokens[i - 1] or { line = 0 }
    change_token(tokens, i, edit)
    if
      token.text == "("
      and before.kind == "name"
      and not (tokens[i - 2] and tokens[i - 2].text == "function")
    then
      swap_arguments(source, tokens, i, edit)
    elseif token.text == "if" or token.text == "elseif" then
      force_branch(tokens, i, function(first, last, text)
        edit(
          first,
          last,
          text,
          (text == "false" and "never: " or "always: ") .. squeezed(lexer.line(source, token.line))
        )
      end)
    end
    if before.line < token.line then
      local text = source:sub(token.at):match("[^\n]*")
      edit(token.at, token.at + #text - 1, "", "without: " .. squeezed(text))
    end
  end
  return mutants
end

return mutate
