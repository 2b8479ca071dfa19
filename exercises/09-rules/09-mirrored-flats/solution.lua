local function rooms(flat)
  local halves = split(flat, "x", { "~1", 3 })
  local small = split(halves[2], "y", { "~1", 2 })
  return { part(halves[1], "living room"), part(small[1], "bedroom"), part(small[2], "bathroom") }
end

local function mirrored_rooms(flat)
  return rooms(mirrored(flat, "x"))
end

function flats(row, least)
  local shortest = least / row:size("y")
  return alternate(tile(row, "x", shortest, "down"), { rooms, mirrored_rooms })
end
