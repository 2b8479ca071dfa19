-- Return a roof and a deck for each leg. So far there are only roofs, which gape at the corners.
function gangway(points, radius)
  local parts = {}
  for i = 1, #points - 1 do
    local run = points[i + 1] - points[i]
    -- This frame has x to the left, y up and z along the leg.
    local leg = frame(points[i], Z:cross(run), Z)
    local roof = scope("cylindrical", leg, {
      radius = { radius - 0.15, radius },
      angle = { 0, 180 },
      z = { 0, run:length() },
    })
    table.insert(parts, roof)
  end
  return parts
end
