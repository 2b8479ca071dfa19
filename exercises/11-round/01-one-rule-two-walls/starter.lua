local function whole(course)
  return tile(course, "x", 1.2)
end

-- So far the joints are stacked one above another.
local function bond(wall)
  return apply(tile(wall, "z", 0.5), whole)
end

-- Return the blocks of both walls.
function rampart(length, radius, height)
  local straight = box(point(-length, -radius, 0), point(0, 0.5 - radius, height))
  return apply({ straight }, bond)
end
