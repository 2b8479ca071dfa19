local function each(move)
  return ([[
    function stays(top, anchors)
      local moves = {}
      for i, anchor in ipairs(anchors) do moves[i] = %s end
      return moves
    end
  ]]):format(move)
end

return {
  cases = {
    { point(2, 1, 4), { point(5, 5, 1) }, when = "there is one anchor", public = true },
    { point(0, 0, 3), { point(4, 0, 6), point(-2, 1) }, when = "an anchor is above the top" },
    { point(1, 2, 3), {}, when = "there are no anchors" },
    { point(1, 2, 3), { point(1, 2, 3), point(4, 0) }, when = "an anchor is at the top" },
  },
  generate = function(random)
    return { random:point(), random:points(random:integer(1, 5)) }
  end,
  count = 16,
  mistakes = {
    {
      name = "start minus end",
      say = "Every arrow points backwards, from its anchor to the top. In a subtraction, the end "
        .. "of the move comes first.",
      code = each("top - anchor"),
    },
    {
      name = "measured from the origin",
      say = "These moves reach the anchors from the origin. They should start at the top.",
      code = each("anchor - ORIGIN"),
    },
    {
      name = "points for vectors",
      say = "The numbers are right, but they are in points. A move is a vector.",
      code = each("point(anchor.x - top.x, anchor.y - top.y, anchor.z - top.z)"),
    },
  },
  alternatives = {
    each("vector(anchor.x - top.x, anchor.y - top.y, anchor.z - top.z)"),
    each("-(top - anchor)"),
  },
}
