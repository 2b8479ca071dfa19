-- One flat: a living room, and at its far end a bedroom and a bathroom. Leave this as it is.
local function rooms(flat)
  local halves = split(flat, "x", { "~1", 3 })
  local small = split(halves[2], "y", { "~1", 2 })
  return { part(halves[1], "living room"), part(small[1], "bedroom"), part(small[2], "bathroom") }
end

-- Return the rooms of all the flats in the row.
function flats(row, least)
  return rooms(row)
end
