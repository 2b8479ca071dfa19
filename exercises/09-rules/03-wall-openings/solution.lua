local function door(piece)
  local strip = split(piece, "x", { "~1", 1, "~1" })[2]
  return subtract(piece, split(strip, "z", { 2.1, "~1" })[1])
end

local function window(piece)
  local strip = split(piece, "x", { "~1", 1.2, "~1" })[2]
  return subtract(piece, split(strip, "z", { 0.9, 1.4, "~1" })[2])
end

function pierce(wall, bay)
  return apply_first(tile(wall, "x", bay), door, window)
end
