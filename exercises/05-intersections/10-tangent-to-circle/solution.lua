-- Swing the radius that points at p to either side, until it is square to the path.
function tangents(p, pond)
  local out = p - pond.centre
  local gap = out:length()
  if math.abs(gap - pond.radius) < 1e-9 then
    return { p }
  elseif gap < pond.radius then
    return {}
  end
  local angle = acos(pond.radius / gap)
  local spoke = out:unit() * pond.radius
  local left = pond.centre + rotation(Z, angle) * spoke
  local right = pond.centre + rotation(Z, -angle) * spoke
  return { left, right }
end
