local function corners(x)
  local list = { point(x, 0), point(x + 4, 0), point(x + 4, 2), point(x + 1, 3) }
  for i, corner in ipairs(list) do
    draw(corner, { label = tostring(i) })
  end
  return list
end

draw(polyline(corners(0)), "blue")
draw(polygon(corners(6)), "blue")
