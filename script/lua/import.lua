-- Turns the bytes of an OBJ, STL or DXF file into a value. See script/import.h.

local meshes = require("script.import_meshes")

local READERS = { obj = meshes.obj, stl = meshes.stl, dxf = require("script.import_dxf") }

---@class Source What a reader is reading, and how far it has got.
---@field bytes string
---@field line? integer
---@field problem? string
local Source = {}
Source.__index = Source

---@param text string
---@param ... any For string.format.
function Source:fail(text, ...)
  self.problem = text:format(...)
  error(self.problem)
end

---@return fun(): string?
function Source:lines()
  local next_line = self.bytes:gmatch("([^\n]*)\n?")
  self.line = 0
  return function()
    local text = next_line()
    self.line = self.line + (text and 1 or 0)
    return text
  end
end

---@param word? string
---@return number
function Source:number(word)
  local number = word and tonumber(word)
  if not word then
    self:fail("a number is missing")
  elseif not (number and math.abs(number + 0.0) < 1e50) then
    local advice = word:find("%d,%d") and "; decimals need a point, not a comma" or ""
    self:fail("'%s' should be a number%s", word:sub(1, 40), advice)
  end
  return number + 0.0
end

--- The value; or nil, a line if one is at fault, and what is wrong.
---@param ending string In small letters, without the dot.
---@param bytes string
---@return any, integer?, string?
local function import(ending, bytes)
  local source = setmetatable({ bytes = bytes }, Source)
  local read, value = pcall(READERS[ending], source)
  if read then
    return value
  end
  -- Other errors start with the name of a function, which the user never called.
  return nil, source.line, source.problem or (tostring(value):gsub("^[%w_]+: ", ""))
end

return import
