-- The bridge starts where k pierces the plane that holds both l and the bridge.
function bridge(k, l)
  local across = k.direction:cross(l.direction)
  local normal = l.direction:cross(across)
  local height = (k.origin - l.origin):dot(normal)
  local start = k:at(-height / k.direction:dot(normal))
  local finish = l.origin + (start - l.origin):project(l.direction)
  return segment(start, finish)
end
