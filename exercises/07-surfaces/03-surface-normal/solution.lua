function bracket(s, u, v, length)
  local foot = s:at(u, v)
  local du, dv = s:derivatives(u, v)
  local normal = du:cross(dv):unit()
  return segment(foot, foot + length * normal)
end
