-- One of a course's Lua files: reads it, checks its fields, calls its functions, and blames it by
-- file and line for whatever goes wrong.

local compile = require("script.compile")
local native = require("grader.native")

---@class Document
---@field path string
---@field source string
---@field fields table What the file returned.
---@field imports string[] The names of the files beside it that it brought in.
---@field packed boolean It was written by monge pack.
local Document = {}
Document.__index = Document

local document = {}

--- The same as a student's script has.
document.WORK = 100000000

--- Raises a fault, which is never counted against a student.
---@param path string
---@param line? integer
---@param text string
function document.fault(path, line, text)
  error({ fault = native.locate(path, line, text) })
end

--- The nearest of some names, as words to end a sentence with.
---@param typed string
---@param names string[]
---@return string?
function document.suggest(typed, names)
  local best, least = nil, math.huge
  for _, name in ipairs(names) do
    local slip = native.slip(typed, name)
    if slip and slip < least then
      best, least = name, slip
    end
  end
  return best and ("; did you mean '%s'?"):format(best)
end

--- The line on which some text first stands.
---@param text string
---@param pattern? boolean
---@return integer?
function Document:line_of(text, pattern)
  local at = self.source:find(text, 1, not pattern)
  return at and 1 + select(2, self.source:sub(1, at - 1):gsub("\n", ""))
end

---@param field string
---@return integer
function Document:line_of_field(field)
  return self:line_of("%f[%w_]" .. field:gsub("%p", "%%%0") .. "%s*=", true)
    or self:line_of("%f[%w]return%s*{", true)
    or 1
end

--- Raises a fault at the line where a field is set.
---@param field string
---@param text string
---@param ... any For string.format.
function Document:blame(field, text, ...)
  document.fault(self.path, self:line_of_field(field), text:format(...))
end

---@param field string
---@param drawing? string
---@param ... any
---@return string, any ...
function Document:insist(field, drawing, ...)
  if not drawing then
    local problem = require("script.explain").error(..., self.source)
    document.fault(self.path, problem.line or self:line_of_field(field), problem.text)
  end
  return drawing, ...
end

--- Calls one of the file's functions. Gives what it drew, then its results.
---@param field string Whose function it is.
---@param f function
---@param ... any
---@return string, any ...
function Document:call(field, f, ...)
  return self:insist(field, native.within(document.WORK, f, ...))
end

---@param value any
---@param wanted string A type, a list such as "string[]", or several joined by |.
---@return boolean
local function is_a(value, wanted)
  for name, list in wanted:gmatch("(%a+)([][]*)") do
    if list == "" and (type(value) == name or name == "integer" and math.type(value) == name) then
      return true
    elseif list ~= "" and type(value) == "table" then
      local count = 0
      for _, item in pairs(value) do
        count = count + (type(item) == name and 1 or math.huge)
      end
      return count == #value
    end
  end
  return false
end

--- Checks a table against a list of {name, type, required}.
---@param given table
---@param form table[]
---@param what string How messages call the table.
function Document:check(given, form, what)
  local names, known = {}, {}
  for i, field in ipairs(form) do
    names[i], known[field[1]] = field[1], true
  end
  for key in pairs(given) do
    if not known[key] then
      local name = tostring(key)
      local advice = document.suggest(name, names) or ". It may have: " .. table.concat(names, ", ")
      self:blame(name, "%s has no field '%s'%s", what, name, advice)
    end
  end
  for _, field in ipairs(form) do
    local name, wanted, required = field[1], field[2], field[3]
    if given[name] == nil and required then
      self:blame(name, "%s needs a field '%s'", what, name)
    elseif given[name] ~= nil and not is_a(given[name], wanted) then
      local words =
        wanted:gsub("(%a+)%[%]", "list of %1s"):gsub("|", " or a "):gsub("^integer", "whole number")
      self:blame(name, "'%s' should be a %s", name, words)
    end
  end
end

--- The newest version of the course format that this release reads.
document.FORMAT = 1

--- The version of a students' pack. It covers the bytes of values and drawings in public.lua, so it
--- must rise when script/wire.c or script/transfer.c changes what any existing bytes mean.
document.PACK_FORMAT = 1

--- The file's own `import`. It works only while the file is read, so that a pack knows of them all.
---@return fun(name: string): any
function Document:importer()
  self.imports = {}
  return function(name)
    if self.fields then
      error("call import outside any function, and keep its result in a local", 2)
    elseif type(name) ~= "string" or name:find("[/\\%c]") then
      error('import takes the name of a file in this folder, such as "site.dxf"', 2)
    end
    local value, problem = native.import((self.path:match("^.*/") or "") .. name)
    self.imports[#self.imports + 1] = name
    return value or error(problem, 2)
  end
end

--- Runs a file that returns a table, and checks the table's fields.
---@param path string
---@param form table[]
---@param what string
---@return Document
function document.read(path, form, what)
  local self = setmetatable({ path = path, source = native.read(path) }, Document)
  local environment = native.environment()
  environment.import = self:importer()
  local chunk, problem = compile.script(path, self.source, nil, environment)
  if not chunk then
    document.fault(path, problem.line, problem.text)
  end
  self.fields = select(2, self:call("return", chunk))
  if type(self.fields) ~= "table" then
    document.fault(path, 1, "the file should return a table: return { ... }")
  end
  local format = self.fields.format
  if format ~= nil and (math.type(format) ~= "integer" or format > document.FORMAT) then
    self:blame("format", "this is in format %s, which needs a newer Monge", format)
  end
  local pack = self.fields.pack
  if pack ~= nil and pack ~= document.PACK_FORMAT then
    local text = "this pack is in format %s, and this Monge reads format %d. Use the release of "
      .. "Monge that made it, or ask for a new pack."
    self:blame("pack", text, pack, document.PACK_FORMAT)
  end
  self.packed, self.fields.format, self.fields.pack = pack ~= nil, nil, nil
  self:check(self.fields, form, what)
  return self
end

return document
