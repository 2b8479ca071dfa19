-- Reported values, and tables of them.

local object = require("script.object")

local reports = {}

local LONGEST = 200

--- Six digits, but a large whole number is written out.
---@param value any
---@return string
local function text_of(value)
  if type(value) == "number" and math.type(value) == "float" then
    local size = math.abs(value)
    return value ~= value and "NaN"
      or (size >= 1e5 and size < 1e15 and "%.0f" or "%.6g"):format(value + 0.0)
  end
  return value == nil and "" or tostring(value)
end

---@param name string
---@param value any
---@return any
function reports.report(name, value)
  if value == nil then
    error(("report: the value of '%s' is missing, or nil."):format(name), 0)
  end
  local text = text_of(value):sub(1, 2 * LONGEST)
  local number = type(value) == "number" and value or nil
  require("script.graph_output").report(name:sub(1, LONGEST), text, number)
  return value
end

--- Every field of any row, in the order of pairs.
---@param rows table[]
---@return any[]
local function fields_of(rows)
  local seen, fields = {}, {}
  for _, row in ipairs(rows) do
    for key in pairs(row) do
      seen[key] = true
    end
  end
  for key in pairs(seen) do
    fields[#fields + 1] = key
  end
  return fields
end

---@param rows table[]
---@param columns? any[]
---@return string
function reports.tabulate(rows, columns)
  for i, row in ipairs(rows) do
    if type(row) ~= "table" then
      local text = "tabulate: row %d should be a table, like {name = \"A\", area = 2}, not %s."
      error(text:format(i, object.describe(row)), 0)
    end
  end
  local listed = rows[1] and rawget(rows[1], 1) ~= nil
  local headed, lines = columns or not listed, {}
  for place, field in ipairs(columns or fields_of(rows)) do
    local cells, width, numeric, found = { headed and tostring(field) or nil }, 0, true, false
    for _, row in ipairs(rows) do
      local value = row[listed and columns and place or field]
      cells[#cells + 1], found = text_of(value), found or value ~= nil
      numeric = numeric and (value == nil or type(value) == "number")
    end
    if rows[1] and not found then
      error(("tabulate: no row has a value for the column '%s'."):format(field), 0)
    end
    for _, cell in ipairs(cells) do
      width = math.max(width, utf8.len(cell) or #cell)
    end
    for i, cell in ipairs(cells) do
      local gap = (" "):rep(width - (utf8.len(cell) or #cell))
      lines[i] = lines[i] or {}
      lines[i][place] = numeric and gap .. cell or cell .. gap
    end
  end
  for i, cells in ipairs(lines) do
    lines[i] = table.concat(cells, "  "):match("^.*%S") or ""
  end
  return table.concat(lines, "\n")
end

return reports
