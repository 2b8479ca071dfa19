-- Multiplying on the right makes each move about the frame's own axes.
function arm(base, links)
  local f = base
  local joints = { f.origin }
  for _, link in ipairs(links) do
    f = f * rotation(Z, link.swing) * rotation(Y, link.dip)
    f = f * translation(link.length * X)
    table.insert(joints, f.origin)
  end
  return joints
end
