local function returning(centre)
  return ("function panel_centre(corner, u, v, column, row) return %s end"):format(centre)
end

return {
  cases = {
    { ORIGIN, 2 * X, 3 * Y, 1, 1, when = "it is the first panel", public = true },
    { point(0, 1, 3), vector(2, 0), vector(0, 1, 1), 2, 3, public = true },
    { point(5, 5), -X, Z, 3, 3, when = "the column and the row are the same" },
  },
  generate = function(random)
    local u = random:vector({ size = 3 })
    local v = random:apart(u, { size = 3 })
    return { random:point(), u, v, random:integer(1, 6), random:integer(1, 6) }
  end,
  count = 20,
  kinds = {
    ["the corner is at the origin"] = function(corner)
      return corner == ORIGIN
    end,
    ["the column and the row are the same"] = function(_, _, _, column, row)
      return column == row
    end,
  },
  mistakes = {
    {
      name = "the far corner",
      say = "That is the far corner of the right panel. Its centre is part of a panel back, in "
        .. "both directions.",
      code = returning("corner + column * u + row * v"),
    },
    {
      name = "the near corner",
      say = "That is the near corner of the right panel. Go on to its centre.",
      code = returning("corner + (column - 1) * u + (row - 1) * v"),
    },
    {
      name = "counted from 0",
      say = "You are one column and one row too far. The first panel is number 1, not 0.",
      code = returning("corner + (column + 0.5) * u + (row + 0.5) * v"),
    },
  },
  alternatives = {
    returning("corner + u * column + v * row - (u + v) / 2"),
    [[
      function panel_centre(corner, u, v, column, row)
        for _ = 2, column do corner = corner + u end
        for _ = 2, row do corner = corner + v end
        return corner + u / 2 + v / 2
      end
    ]],
  },
}
