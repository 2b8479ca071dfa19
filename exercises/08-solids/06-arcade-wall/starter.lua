-- Return the wall with all its arches. So far, it has one square-headed opening.
function arcade(bays, storeys, thickness)
  local wall = box(ORIGIN, point(4 * bays + 1, thickness, 3 * storeys + 2))
  local opening = box(point(1.5, 0, 1), point(3.5, thickness, 2))
  return subtract(wall, opening)
end
