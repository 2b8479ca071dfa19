local function warp(panel)
  local p = panel.points
  return distance(line(p[1], p[3]), line(p[2], p[4]))
end

function warped(s, nu, nv, limit)
  local found = {}
  for _, panel in ipairs(s:panels(nu, nv)) do
    if warp(panel) > limit then
      table.insert(found, panel)
    end
  end
  return found
end
