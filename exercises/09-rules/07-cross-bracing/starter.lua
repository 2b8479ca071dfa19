-- Return two crossed boards, cut to fit the bay. So far there is one, and it lies level.
function bracing(bay, width)
  local length, depth = bay:size("x"), bay:size("y")
  return { bay.frame * box(point(0, 0, -width / 2), point(length, depth, width / 2)) }
end
