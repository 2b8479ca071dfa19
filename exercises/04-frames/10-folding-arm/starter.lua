-- Return the joints of the arm. So far it never bends.
function arm(base, links)
  local f = base
  local joints = { f.origin }
  for _, link in ipairs(links) do
    f = translation(link.length * X) * f
    table.insert(joints, f.origin)
  end
  return joints
end
