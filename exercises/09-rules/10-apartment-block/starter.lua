-- Cuts a row into flats of 50 square metres or more, unless a mitre trims them. Leave it as it is.
local function flats(row)
  return part(tile(row, "x", 50 / row:size("y"), "down"), "flat")
end

-- Return the cores, corridors and flats. So far the wings are whole.
function block(path, depth, count)
  local strips = mitred_offset(path, depth)
  local parts = {}
  for i, strip in ipairs(strips) do
    local rest = extrude(strip, 3.5 * count * Z)
    table.insert(parts, rest)
  end
  return parts
end
