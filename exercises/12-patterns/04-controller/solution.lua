-- The angles steer one vector, and that vector is all that the shadows know of them.
function study(tops, azimuth, altitude)
  local g = graph()
  g:input("tops", tops)
  g:input("azimuth", azimuth)
  g:input("altitude", altitude)
  g:node("sun", { "azimuth", "altitude" }, function(round, up)
    return cylindrical(cos(up), round, sin(up)) - ORIGIN
  end)
  g:node("shadows", { "tops", "sun" }, function(top, sun)
    local foot = point(top.x, top.y)
    return segment(foot, top - sun * top.z / sun.z)
  end, { replicate = "paired" })
  return g
end
