local function board(bay, p, q, width)
  local place = frame(p, q - p, bay.frame.y_axis)
  local uncut = box(point(0, 0, -width / 2), point(distance(p, q), bay:size("y"), width / 2))
  return intersect(place * uncut, bay)
end

function bracing(bay, width)
  local rising = board(bay, bay:spot(0, 0, 0), bay:spot(1, 0, 1), width)
  local falling = board(bay, bay:spot(0, 0, 1), bay:spot(1, 0, 0), width)
  return { rising, falling }
end
