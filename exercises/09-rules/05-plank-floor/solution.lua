function planks(floor, width, length)
  local low, high = floor:bounds()
  local laid = {}
  for row = 1, math.ceil((high.y - low.y) / width) do
    local y = low.y + (row - 1) * width
    local start = low.x
    if row % 2 == 0 then
      start = low.x - length / 2
    end
    for x = start, high.x, length do
      local piece = intersect(box(point(x, y, low.z), point(x + length, y + width, high.z)), floor)
      if not piece:is_empty() then
        table.insert(laid, piece)
      end
    end
  end
  return laid
end
