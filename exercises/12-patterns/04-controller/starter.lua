-- Make the sun follow the angles, and the shadows follow the sun.
function study(tops, azimuth, altitude)
  local g = graph()
  g:input("tops", tops)
  g:input("azimuth", azimuth)
  g:input("altitude", altitude)
  g:node("sun", {}, function()
    return Z
  end)
  g:node("shadows", { "tops" }, function(top)
    local foot = point(top.x, top.y)
    return segment(foot, foot - X)
  end, { replicate = "paired" })
  return g
end
