-- Read down the columns to see where X, Y and Z land.
function turn_matrix(axis, angle)
  local c, s = cos(angle), sin(angle)
  if axis == "x" then
    return {
      { 1, 0, 0 },
      { 0, c, -s },
      { 0, s, c },
    }
  elseif axis == "y" then
    return {
      { c, 0, s },
      { 0, 1, 0 },
      { -s, 0, c },
    }
  end
  return {
    { c, -s, 0 },
    { s, c, 0 },
    { 0, 0, 1 },
  }
end
