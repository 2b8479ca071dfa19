local low, high, answer = 0, 16, 11
for try = 0, 3 do
  local y, middle = 6 - 2 * try, (low + high) / 2
  draw(segment(point(low, y), point(high, y)), "blue thick")
  if try < 3 then
    draw(point(middle, y), { label = "try " .. try + 1 })
  end
  if middle < answer then
    low = middle
  else
    high = middle
  end
end
draw(segment(point(answer, -1), point(answer, 7)), "orange dashed")
draw_label(point(answer, 7), "answer")
