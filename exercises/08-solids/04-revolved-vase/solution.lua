function vase(outside, wall)
  local outline = { ORIGIN }
  for _, p in ipairs(outside) do
    table.insert(outline, p)
  end
  for i = #outside, 2, -1 do
    table.insert(outline, outside[i] - wall * X)
  end
  table.insert(outline, outside[1] + vector(-wall, 0, wall))
  table.insert(outline, point(0, 0, wall))
  return revolve(polygon(outline), Z)
end
