-- The function keeps its own numbers. They are mapped on the way in, and again on the way out.
function profile(f, low, high, base, rise)
  local values = collect(series(low, high, 13), f)
  local least, greatest = math.huge, -math.huge
  for _, value in ipairs(values) do
    least, greatest = math.min(least, value), math.max(greatest, value)
  end
  local points = series(base.from, base.to, 13)
  if least ~= greatest then
    for i, value in ipairs(values) do
      points[i] = points[i] + Z * remap(value, least, greatest, 0, rise)
    end
  end
  return points
end
