local function returning(corner)
  return ("function fourth_corner(a, b, c) return %s end"):format(corner)
end

return {
  cases = {
    { point(1, 0, 1), point(4, 2, 1), point(4, 2, 5), when = "the pane is upright", public = true },
    { point(3, 0), ORIGIN, point(0, 2), when = "b is at the origin" },
    { ORIGIN, point(4, 0), point(4, 3), when = "the pane is a level rectangle" },
  },
  generate = function(random)
    local b, edge = random:point(), random:vector()
    return { b + edge, b, b + random:apart(edge) }
  end,
  count = 20,
  kinds = {
    ["the pane lies on the ground"] = function(a, b, c)
      return a.z == 0 and b.z == 0 and c.z == 0
    end,
  },
  mistakes = {
    {
      name = "moved backwards",
      say = "You move from a by the right amount, but backwards. A move is its end minus its "
        .. "start.",
      code = returning("a + (b - c)"),
    },
    {
      name = "opposite the wrong corner",
      say = "That makes a parallelogram, but your corner is opposite a. From c, you need to go "
        .. "back along the first edge, not on.",
      code = returning("c + (b - a)"),
    },
    {
      name = "the move, not the corner",
      say = "That is the right move. Now make it, and return the point where it ends.",
      code = returning("c - b"),
    },
  },
  alternatives = {
    returning("b + (a - b) + (c - b)"),
    returning("point(a.x + c.x - b.x, a.y + c.y - b.y, a.z + c.z - b.z)"),
  },
}
