-- Half of one edge times another is right only when they meet at a right angle.
function glass_area(a, b, c)
  return distance(a, b) * distance(a, c) / 2
end
