function arcade(bays, storeys, thickness)
  local wall = box(ORIGIN, point(4 * bays + 1, thickness, 3 * storeys + 2))
  local opening = union(
    box(point(1.5, 0, 1), point(3.5, thickness, 2)),
    cylinder(point(2.5, 0, 2), point(2.5, thickness, 2), 1)
  )
  local cutters = {}
  for i = 0, bays - 1 do
    for j = 0, storeys - 1 do
      table.insert(cutters, translation(vector(4 * i, 0, 3 * j)) * opening)
    end
  end
  return subtract(wall, cutters)
end
