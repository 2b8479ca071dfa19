-- Return all the planks, clipped to the floor. So far there is one, and it is not clipped.
function planks(floor, width, length)
  local low, high = floor:bounds()
  local laid = {}
  table.insert(laid, box(low, point(low.x + length, low.y + width, high.z)))
  return laid
end
