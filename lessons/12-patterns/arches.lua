local function arches(centre, radius, levels)
  if levels > 0 then
    draw(arc(centre, radius, 0, 180), "blue")
    arches(centre - X * radius / 2, radius / 2, levels - 1)
    arches(centre + X * radius / 2, radius / 2, levels - 1)
  end
end
arches(point(8, 0), 8, 3)
