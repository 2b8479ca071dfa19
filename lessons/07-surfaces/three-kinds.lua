view("290/25")
for i, name in ipairs({ "dome", "vault", "saddle" }) do
  local s = surface(function(u, v)
    return point(6 * (i - 2) + u, 2 * (i - 2) + v, -0.2 * u * u - 0.2 * (2 - i) * v * v)
  end, { u = { -2, 2 }, v = { -2, 2 } })
  for t = -2, 2, 4 do
    draw({ s:isocurve("u", t), s:isocurve("v", t) }, "grey")
  end
  draw(s:isocurve("v", 0), "blue thick")
  draw(s:isocurve("u", 0), "orange thick")
  draw_label(s:at(0, -2) - 2 * Z, name)
end
