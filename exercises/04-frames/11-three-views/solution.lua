-- Each view drops the coordinate that it looks along. Neighbouring views share one of the rest.
function three_views(points, gap)
  local front, plan, side = {}, {}, {}
  for i, p in ipairs(points) do
    front[i] = point(p.x, p.z)
    plan[i] = point(p.x, p.y + gap)
    side[i] = point(p.y + gap, p.z)
  end
  return front, plan, side
end
