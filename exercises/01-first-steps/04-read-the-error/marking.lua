local TWO_WALLS = [[
  function shelter(width, depth)
    draw(polyline({ ORIGIN, point(0, depth), point(width, depth) }))
]]

return {
  cases = {
    { 3, 3, when = "the shelter is square", public = true },
    { 1.5, 4, when = "the shelter is deeper than it is wide" },
  },
  generate = function(random)
    return { random:number(3, 9), random:number(1, 3) }
  end,
  count = 6,
  mistakes = {
    {
      name = "the faulty line deleted",
      say = "The errors are gone, but so is the east wall. Put its line back, and give segment "
        .. "the two corners at its ends.",
      code = TWO_WALLS .. "end",
    },
    {
      name = "east wall to the wrong corner",
      say = "The script runs now, but the last wall cuts across the shelter. Which corner is "
        .. "straight south of north_east?",
      code = TWO_WALLS .. "draw(segment(point(width, depth), ORIGIN)) end",
    },
    {
      name = "south side closed",
      say = "Nobody can get in. Leave the south side open.",
      code = TWO_WALLS .. "draw(polyline({ point(width, depth), point(width, 0), ORIGIN })) end",
    },
  },
  alternatives = {
    [[
      function shelter(w, d)
        draw(polyline({ point(w, 0), point(w, d), point(0, d), point(0, 0) }))
      end
      shelter(1, 1)
    ]],
  },
  equivalent = {
    { change = "draw(segment(north_west, south_west))", because = "a wall has no direction" },
    { change = "draw(segment(north_east, north_west))", because = "a wall has no direction" },
    { change = "draw(segment(south_east, north_east))", because = "a wall has no direction" },
  },
}
