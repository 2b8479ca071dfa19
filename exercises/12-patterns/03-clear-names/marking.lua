local PORTAL = [[
  function portal(span, height)
    local g = graph()
    g:input("span", span)
    g:input("height", height)
    g:input("pitch", 30)
    g:node("ridge", { "span", "height", "pitch" }, function(s, h, pitch)
      return point(s / 2, 0, h + s / 2 * tan(%s))
    end)
    g:node("%s", { "span", "height" }, function(s, h)
      return { segment(point(s, 0, h), point(s, 0)), segment(point(0, 0, h), ORIGIN) }
    end)
    g:node("%s", { "span", "height", "ridge" }, function(s, h, ridge)
      return polyline({ point(0, 0, h), ridge, point(s, 0, h) })
    end)
    return g
  end
]]

return {
  cases = { { 4, 4, when = "the span equals the height", public = true }, { 20, 2.5 } },
  count = 5,
  generate = function(random)
    return { random:number(3, 15), random:number(2, 6) }
  end,
  mistakes = {
    {
      name = "nodes not named",
      say = "The graph has no nodes called posts, rafters or ridge. Work out which node makes "
        .. "each, and give it that name.",
      code = "function portal(span, height) return graph() end",
    },
    {
      name = "pitch still a bare number",
      say = "Setting pitch changes nothing. It must be an input, and the ridge must need it and "
        .. "use it in place of the bare number.",
      code = PORTAL:format("30", "posts", "rafters"),
    },
    {
      name = "posts and rafters exchanged",
      say = "The posts are the upright members, and the rafters slope up to the ridge. You have "
        .. "given each the other's name.",
      code = PORTAL:format("pitch", "rafters", "posts"),
    },
  },
  alternatives = {
    PORTAL:format("pitch", "posts", "rafters"),
    PORTAL:format("pitch", "posts", "rafters") .. 'portal(5, 2):show("rafters")',
  },
  equivalent = {
    {
      change = "return { segment(eaves.left, ORIGIN), "
        .. "segment(point(eaves.right.x, 0), eaves.right) }",
      because = "a segment is the same from either end",
    },
    {
      change = "return { segment(ORIGIN, eaves.left), "
        .. "segment(eaves.right, point(eaves.right.x, 0)) }",
      because = "a segment is the same from either end",
    },
    {
      change = "return { segment(ridge, eaves.left), segment(eaves.right, ridge) }",
      because = "a segment is the same from either end",
    },
    {
      change = "return { segment(eaves.left, ridge), segment(ridge, eaves.right) }",
      because = "a segment is the same from either end",
    },
  },
}
