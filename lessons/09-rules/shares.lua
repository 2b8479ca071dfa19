view("front")
for i, height in ipairs({ 13, 19 }) do
  local mass = box(point(16 * i - 16, 0, 0), point(16 * i - 6, 1, height))
  local sizes = { 4, "~1", "~2" }
  for k, piece in ipairs(split(mass, "z", sizes)) do
    draw(piece, k == 1 and "black" or "blue")
    draw_label(piece:spot(0.4, 0, 0.25), sizes[k])
  end
end
