local function flats(row)
  return part(tile(row, "x", 50 / row:size("y"), "down"), "flat")
end

local function storey(piece)
  return apply(split(piece, "y", { "~1", 2, "~1" }), { flats, "corridor", flats })
end

function block(path, depth, count)
  local strips = mitred_offset(path, depth)
  local parts = {}
  for i, strip in ipairs(strips) do
    local rest = extrude(strip, 3.5 * count * Z)
    if i == 1 then
      local pieces = split(rest, "x", { 6, "~1" })
      table.insert(parts, part(pieces[1], "core"))
      rest = pieces[2]
    end
    if i == #strips then
      local pieces = split(rest, "x", { "~1", 6 })
      table.insert(parts, part(pieces[2], "core"))
      rest = pieces[1]
    end
    for _, piece in ipairs(apply(tile(rest, "z", 3.5), storey)) do
      table.insert(parts, piece)
    end
  end
  return parts
end
