view("front")
local function profile(x, kerb, top, name)
  local eave = point(x, 0, 0)
  local bend, ridge = eave + kerb, eave + top
  draw(polyline({ eave, bend, ridge }), "blue thick")
  draw(segment(bend, bend + 1.5 * kerb:unit()), "grey dashed")
  draw(segment(bend, bend - 1.5 * (ridge - bend):unit()), "grey dashed")
  draw(bend, { label = "kerb" })
  draw_label(point(x + 3, 0, -0.6), name)
end
profile(0, vector(1, 0, 2.5), vector(4.5, 0, 3.7), "mansard")
profile(7, vector(2.5, 0, 1), vector(4, 0, 4), "flared")
