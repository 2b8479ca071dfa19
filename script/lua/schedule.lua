-- Counts parts by name, material and size. script/api/buildings/parts.c says what a row holds.

local schedule = {}

local MEASURES = {
  solid = "volume",
  region = "area",
  polygon = "area",
  circle = "length",
  polyline = "length",
  segment = "length",
  curve = "length",
}

--- Sizes that differ only by rounding are one size.
---@param size number
---@return number
local function rounded(size)
  return tonumber(("%.6g"):format(size)) + 0.0
end

---@param a table
---@param b table
---@return boolean
local function in_order(a, b)
  for _, field in ipairs({ "name", "material", "x", "y", "z" }) do
    if a[field] ~= b[field] then
      return a[field] < b[field]
    end
  end
  return false
end

---@param parts any
---@return table
function schedule.schedule(parts)
  local rows, by_key = {}, {}
  for _, shape in ipairs(apply(parts, true)) do
    local measure = MEASURES[shape.kind]
    local amount = measure and shape[measure](shape) or 0
    if amount > 0 then
      local name, material, x, y, z = shape.name or "", shape.material or "", shape:size()
      local key = ("%s %d %.6g %.6g %.6g "):format(measure, #name, x, y, z) .. name .. material
      local row = by_key[key]
      if not row then
        row = { name = name, material = material, count = 0, [measure] = 0 }
        row.x, row.y, row.z = rounded(x), rounded(y), rounded(z)
        rows[#rows + 1], by_key[key] = row, row
      end
      row.count, row[measure] = row.count + 1, row[measure] + amount
    end
  end
  table.sort(rows, in_order)
  return rows
end

--- The rows, as script/model/schedule.c reads them.
---@param parts table
---@return string
function schedule.packed(parts)
  local packed = {}
  for i, row in ipairs(schedule.schedule(parts)) do
    local none = math.huge
    packed[i] = string.pack("s8s8", row.name:sub(1, 256), row.material:sub(1, 256))
      .. string.pack("dddd", row.count, row.x, row.y, row.z)
      .. string.pack("ddd", row.volume or none, row.area or none, row.length or none)
  end
  return string.pack("j", #packed) .. table.concat(packed)
end

return schedule
