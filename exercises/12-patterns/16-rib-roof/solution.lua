-- The stations are a jig for the ribs, and the ribs are a jig for the lattice.
function roof(path, count, span, rise)
  local g = graph()
  g:input("path", path)
  g:input("count", count)
  g:input("span", span)
  g:input("rise", rise)
  g:node("stations", { "path", "count" }, function(along, n)
    return along:steady_frames(n - 1)
  end)
  g:node("ribs", { "stations", "span", "rise" }, function(station, width, height)
    local half = Y * width / 2
    return station * bezier({ ORIGIN - half, ORIGIN + Z * 2 * height, ORIGIN + half })
  end, { replicate = "paired" })
  g:node("joints", { "ribs" }, function(rib)
    return rib:divide(4)
  end, { replicate = "paired" })
  g:node("lattice", { "joints" }, function(joints)
    local bars = {}
    for _, cell in ipairs(grid_cells(joints)) do
      table.insert(bars, segment(cell[1], cell[3]))
      table.insert(bars, segment(cell[2], cell[4]))
    end
    return bars
  end)
  return g
end
