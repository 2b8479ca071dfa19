-- Give the inputs and nodes the names of their roles. One input is still a bare number.
function portal(span, height)
  local g = graph()
  g:input("a", height)
  g:input("b", span)
  g:node("n1", { "n4", "n2" }, function(p, q)
    return { segment(p[1], q), segment(p[2], q) }
  end)
  g:node("n2", { "b", "a" }, function(s, t)
    return point(s / 2, 0, t + s / 2 * tan(30))
  end)
  g:node("n3", { "n4" }, function(p)
    return { segment(point(p[1].x, 0), p[1]), segment(point(p[2].x, 0), p[2]) }
  end)
  g:node("n4", { "b", "a" }, function(s, t)
    return { point(0, 0, t), point(s, 0, t) }
  end)
  return g
end
