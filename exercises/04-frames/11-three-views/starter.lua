-- Return the front view, the plan and the side view. So far each is a plan, in the same place.
function three_views(points, gap)
  local front, plan, side = {}, {}, {}
  for i, p in ipairs(points) do
    front[i] = point(p.x, p.y)
    plan[i] = point(p.x, p.y)
    side[i] = point(p.x, p.y)
  end
  return front, plan, side
end
