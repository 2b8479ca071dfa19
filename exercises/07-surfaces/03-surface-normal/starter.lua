-- Return a bracket that is square to the surface. This one is only upright.
function bracket(s, u, v, length)
  local foot = s:at(u, v)
  return segment(foot, foot + length * Z)
end
