-- The jig is ready. Hang the ribs on it, and the lattice on the ribs.
function roof(path, count, span, rise)
  local g = graph()
  g:input("path", path)
  g:input("count", count)
  g:input("span", span)
  g:input("rise", rise)
  g:node("stations", { "path", "count" }, function(along, n)
    return along:steady_frames(n - 1)
  end)
  g:node("ribs", { "stations", "span" }, function(station, width)
    return station * segment(point(0, -width / 2), point(0, width / 2))
  end, { replicate = "paired" })
  g:node("lattice", { "ribs" }, function(ribs)
    return {}
  end)
  return g
end
