-- Puts the errors of a running script in a beginner's words.

local lexer = require("script.lexer")
local public = require("script.public")

local explain = {}

local NIL_ADVICE = "nil means no value: look for a function with no 'return', or a place outside "
  .. "a list (lists start at 1)."

local types = {
  ["nil"] = "nil",
  table = "a list",
  boolean = "true or false",
  string = "text",
  shape = "a shape",
}

---@param name string One of Lua's types.
---@return string
local function a_value(name)
  return types[name] or "a " .. name
end

--- What Lua calls the thing at fault, as in "(local 'p')".
---@param text string
---@return string? role
---@return string? name
local function culprit(text)
  local role, name = text:match("%((%a+) '(.-)'%)$")
  if name == "?" or name == "integer index" or role == "constant" then
    return "item", nil
  end
  return role, name
end

---@param kind string
---@param role? string
---@param name? string
---@param code string
---@return string
local function bad_call(kind, role, name, code)
  if name and role ~= "field" and role ~= "method" and type(public[name]) == "function" then
    return (
      "'%s' is one of Monge's functions, but your script also uses that name for %s, so it "
      .. "cannot be called here. Give your own '%s' another name."
    ):format(name, a_value(kind), name)
  elseif name == "for iterator" or code:match("%f[%a]in%f[%A]") and role == nil then
    return "to go through a list, write: for i, item in ipairs(list) do"
  elseif (role == "field" or role == "method") and kind == "nil" then
    local library = code:match("(%a+)%s*[.:]%s*" .. name:gsub("%p", "%%%0"))
    if type(public[library]) == "table" then
      return ("%s has no '%s'. Check its spelling and capitals."):format(library, name)
    end
    return (
      "this list or table has no function '%s'. To add to a list, write "
      .. "table.insert(list, item); its length is #list."
    ):format(name)
  elseif role == "field" or role == "method" then
    return ("'%s' is a field, not a function. Write .%s, with a dot and no brackets."):format(
      name,
      name
    )
  end
  return ("%s is %s, not a function, so brackets cannot follow it. To multiply, write *."):format(
    name and "'" .. name .. "'" or "this",
    a_value(kind)
  )
end

---@param action string
---@param kind string
---@param role? string
---@param name? string
---@param code string
---@return string
local function bad_operand(action, kind, role, name, code)
  local subject = name and "'" .. name .. "'" or role and "an item of a list" or "a value here"
  local start = ("%s is %s, so it cannot be %s."):format(subject, a_value(kind), action)
  if kind == "nil" and role == "field" and name then
    return start .. " The table has no field of that name; check its spelling."
  elseif kind == "nil" then
    return start .. " " .. NIL_ADVICE
  elseif kind == "function" and name and public[name] and role == "global" then
    return (
      "'%s' is one of Monge's functions, not a value of yours. Call it, as in %s(...), or "
      .. "give the name a value first."
    ):format(name, name)
  elseif kind == "function" then
    return start
      .. (
        role == "field" and (" Call it, with a colon and brackets: v:%s()."):format(name)
        or " Call it, with brackets, to get its result."
      )
  elseif kind == "number" and code:match("[%w_)]%s*:") then
    return start .. " Methods such as :length() belong to vectors; check the brackets."
  end
  return start
end

local actions = {
  ["perform arithmetic on"] = "used in arithmetic",
  ["index"] = "followed by '.', ':' or '['",
  ["concatenate"] = "joined to text with '..'",
  ["get length of"] = "counted with #",
}

---@param text string
---@param code string
---@return string?
local function attempt(text, code)
  local action, kind = text:match("^attempt to (.-) an? (%a+) value")
  local role, name = culprit(text)
  if action == "call" then
    return bad_call(kind, role, name, code)
  elseif actions[action] then
    return bad_operand(actions[action], kind, role, name, code)
  end
  if text:match("^attempt to %a+ a '%a+' with a '%a+'") then
    return "text in quotes cannot be used in arithmetic. To join text, write '..'."
  end
  local left, right = text:match("^attempt to compare (%a+) with (%a+)")
  left = left or text:match("^attempt to compare two (%a+) values")
  if left == "boolean" or right == "boolean" then
    return "comparisons cannot be chained. Write a < b and b < c, not a < b < c; and put brackets "
      .. "after 'not': not (a < b)."
  elseif left then
    local nothing = left == "nil" or right == "nil"
    local called = left == "function" or right == "function"
    return ("%s cannot be compared with %s. %s"):format(
      a_value(left),
      a_value(right or left),
      nothing and NIL_ADVICE
        or called and "Call the function, as in v:length()."
        or "Compare numbers."
    )
  end
  return nil
end

---@param text string
---@param code string
---@return string
local function reword(text, code)
  if text:match("%f[%a]nil%f[%A]") and code:match("%[%s*0%s*%]") then
    return "there is nothing at index 0: lists start at 1, so the first item is list[1]."
  elseif text:match("^attempt to perform 'n[/%%]+0'") then
    return "this divides by zero. Test for that case first, with if."
  elseif text:match("^'for' %a+ %a* ?must be a number") or text:match("^bad 'for'") then
    return "a counting loop needs numbers: for i = 1, n do. To count a list's items, write #list."
  elseif text:match("^'for' step is zero") then
    return "this loop has a step of zero, so it would never end."
  end
  local place, name, wanted, found =
    text:match("^bad argument #(%d+) to '(.-)' %((%a+) expected, got (.-)%)$")
  if place then
    return ("argument %s of %s should be %s, but it is %s. %s"):format(
      place,
      name,
      a_value(wanted),
      found == "no value" and "missing" or a_value(found),
      found == "nil" and NIL_ADVICE or ""
    )
  end
  return attempt(text, code) or text
end

--- Rewords a problem from host_locate_error.
---@param problem Problem
---@param source string
---@return Problem
function explain.error(problem, source)
  if problem.text:match("stack overflow") or problem.text == "error in error handling" then
    problem.final = true
    problem.text = "functions call each other past the depth limit, so this is probably an endless "
      .. "recursion. A function that calls itself needs a case in which it stops."
    return problem
  end
  local code = problem.line and lexer.line(source, problem.line):sub(1, 300) or ""
  problem.text = reword(problem.text:sub(1, 600), code):gsub(" $", "")
  return problem
end

---@param environment table
---@param wanted string
---@param source string
---@return Problem
local function missing_function(environment, wanted, source)
  local text = ("the task needs a function called '%s', starting: function %s(...)"):format(
    wanted,
    wanted
  )
  local value = rawget(environment, wanted)
  if value ~= nil and value ~= public[wanted] then
    text = (
      "'%s' should be your function, but the script gives that name to something else. "
      .. "Choose another name for that."
    ):format(wanted)
    return { text = text, final = true }
  end
  local tokens, found = lexer.tokens(source), {}
  for i, token in ipairs(tokens) do
    if token.kind == "name" and i > 1 and tokens[i - 1].text == "function" then
      found = token.text:lower() == wanted:lower() and { token }
        or { token, table.unpack(found, 1, 1) }
      if token.text:lower() == wanted:lower() then
        break
      end
    end
  end
  if #found == 1 and found[1].text ~= wanted then
    text = ("the task needs a function called '%s', not '%s'. Rename it."):format(
      wanted,
      found[1].text
    )
  end
  return { text = text, line = #found == 1 and found[1].line or nil, final = true }
end

local last = {}

--- Explains why a case gave no result.
---@param problem Problem|string|nil Nil if the script ran, and has no function of the wanted name.
---@param source string
---@param environment table
---@param wanted string
---@return Problem
function explain.failure(problem, source, environment, wanted)
  if problem == nil then
    return missing_function(environment, wanted, source)
  elseif type(problem) == "string" then
    problem = { text = problem }
  end
  -- Most errors repeat in every case.
  if last.text ~= problem.text or last.line ~= problem.line then
    last = { text = problem.text, line = problem.line }
    last.explained = explain.error(problem, source)
  end
  return last.explained
end

return explain
