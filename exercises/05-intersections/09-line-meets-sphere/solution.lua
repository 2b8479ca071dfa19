-- The foot of the centre is halfway between the two points, and Pythagoras says how far they are.
function pierce(l, globe)
  local foot = l.origin + (globe.centre - l.origin):project(l.direction)
  local gap = (foot - globe.centre):length()
  if math.abs(gap - globe.radius) < 1e-9 then
    return { foot }
  elseif gap > globe.radius then
    return {}
  end
  local half = math.sqrt(globe.radius ^ 2 - gap ^ 2) * l.direction:unit()
  return { foot - half, foot + half }
end
