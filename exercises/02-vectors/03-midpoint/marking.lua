local function returning(middle)
  return ("function midpoint(p, q) return %s end"):format(middle)
end

return {
  cases = {
    { point(2, 0, 3), point(6, 4, 5), public = true },
    { point(1, 2, 3), point(1, 2, 3), when = "p and q are the same point", public = true },
    { ORIGIN, point(4, 6, 2), when = "p is at the origin" },
    { point(-3, 1, -2), point(3, -1, 2), when = "the middle is at the origin" },
  },
  generate = function(random)
    return { random:point(), random:point() }
  end,
  count = 20,
  kinds = {
    ["p is at the origin"] = function(p)
      return p == ORIGIN
    end,
  },
  mistakes = {
    {
      name = "half the move only",
      say = "That is half of the move, a vector. Make the move, and return the point where it "
        .. "ends.",
      code = returning("(q - p) / 2"),
    },
    {
      name = "started from the origin",
      say = "You go the right distance in the right direction, but from the origin. The beam "
        .. "starts at p.",
      code = returning("ORIGIN + (q - p) / 2"),
    },
    {
      name = "walked away from q",
      say = "You leave p in the wrong direction. A move is its end minus its start.",
      code = returning("p + (p - q) / 2"),
    },
    {
      name = "height left out",
      say = "That is right in plan, but the beam has a height too.",
      code = returning("point((p.x + q.x) / 2, (p.y + q.y) / 2)"),
    },
  },
  alternatives = {
    returning("point((p.x + q.x) / 2, (p.y + q.y) / 2, (p.z + q.z) / 2)"),
    returning("q - 0.5 * (q - p)"),
  },
}
