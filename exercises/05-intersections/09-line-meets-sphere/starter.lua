-- Return a list of the points where the line l meets the sphere, in order along l.
function pierce(l, globe)
  return {}
end
