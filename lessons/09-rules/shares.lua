view("front")
local sizes = { 4, "~1", "~2" }
local low = split(box(ORIGIN, point(10, 1, 10)), "z", sizes)
local tall = split(box(point(16, 0, 0), point(26, 1, 16)), "z", sizes)
for i, size in ipairs(sizes) do
  draw({ low[i], tall[i] }, i == 1 and "black" or "blue")
  draw_label(tall[i]:spot(0.4, 0, 0.4), size)
end
