-- The valley climbs both roofs at once, until the lower of them runs out.
function valley(hall_width, hall_slope, cross_width, cross_slope)
  local foot = point(cross_width / 2, -hall_width / 2, 3)
  local rise = math.min(hall_width / 2 * tan(hall_slope), cross_width / 2 * tan(cross_slope))
  local climb = vector(-rise / tan(cross_slope), rise / tan(hall_slope), rise)
  return segment(foot, foot + climb)
end
