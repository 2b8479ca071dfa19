-- The unit vector along the surface that is `angle` degrees round from the u direction.
local function heading(s, u, v, angle)
  return s:frame(u, v) * vector(cos(angle), sin(angle))
end

-- The curvature of the surface along that heading.
local function bend(s, u, v, angle)
  local du, dv, duu, duv, dvv = s:derivatives(u, v)
  local normal = s:normal(u, v)
  -- How fast u and v change for someone who walks that way.
  local rate = frame(ORIGIN, du, dv, normal):inverse() * heading(s, u, v, angle)
  return -normal:dot(rate.x ^ 2 * duu + 2 * rate.x * rate.y * duv + rate.y ^ 2 * dvv)
end

-- Return the line of greatest curvature, or nil. This one only follows u.
function sharpest(s, u, v)
  local k0 = bend(s, u, v, 0)
  return line(s:at(u, v), heading(s, u, v, 0))
end
