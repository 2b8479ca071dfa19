function valley(hall_width, hall_slope, cross_width, cross_slope)
  local foot = point(cross_width / 2, -hall_width / 2, 3)

  -- This goes straight up. Make it climb both roofs, as far as the lower ridge.
  return segment(foot, foot + 2 * Z)
end
