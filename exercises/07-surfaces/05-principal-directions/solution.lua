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

function sharpest(s, u, v)
  local k0, k45, k90 = bend(s, u, v, 0), bend(s, u, v, 45), bend(s, u, v, 90)
  local mean = (k0 + k90) / 2
  local c, d = k0 - mean, k45 - mean
  if vector(c, d):length() < 1e-9 then
    return nil
  end
  return line(s:at(u, v), heading(s, u, v, atan2(d, c) / 2))
end
