draw(X, { weight = "thick", label = "u" })
for _, angle in ipairs({ 60, 90, 120, 180 }) do
  draw(polar(1, angle) - ORIGIN, "blue")
  draw_label(polar(1.05, angle), ("%g"):format(cos(angle)), "blue")
end
