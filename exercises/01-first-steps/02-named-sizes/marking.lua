local SIZES = 'local width, depth = param("width", 6), param("depth", 4) '
local CORNERS = SIZES
  .. "draw({ point(0, 0), point(width, 0), point(width, depth), point(0, depth) }) "

return {
  cases = {
    { 10, 6, public = true },
    { 5, 5, when = "the hall is square" },
    { 3, 7, when = "the hall is deeper than it is wide", public = true },
  },
  generate = function(random)
    return { random:number(3, 15), random:number(3, 15) }
  end,
  count = 8,
  kinds = {
    ["the hall is 6 by 4"] = function(width, depth)
      return width == 6 and depth == 4
    end,
  },
  mistakes = {
    {
      name = "numbers in place of names",
      say = "Your columns stay put when the hall changes size. Where you typed a size as a "
        .. "number, use width or depth.",
      code = SIZES
        .. "draw({ point(0, 0), point(width, 0), point(6, 4), point(0, 4), point(3, 2) })",
    },
    {
      name = "no names used",
      say = "Your hall is always 6 by 4. Keep the two param lines, and use width and depth in "
        .. "place of the numbers.",
      code = "draw({ point(0, 0), point(6, 0), point(6, 4), point(0, 4), point(3, 2) })",
    },
    {
      name = "the middle worked out by hand",
      say = "The corners follow the sizes, but the middle column stays put. Let the script work "
        .. "out its place from width and depth.",
      code = CORNERS .. "draw(point(3, 2))",
    },
    {
      name = "no middle column",
      say = "All four corners are right. One more column stands in the middle of the hall.",
      code = CORNERS,
    },
    {
      name = "walls drawn too",
      say = "The five columns are right. Leave out the walls: the task asks for points only.",
      code = CORNERS
        .. "draw(point(width / 2, depth / 2)) "
        .. "draw(polygon({ ORIGIN, point(width, 0), point(width, depth), point(0, depth) }))",
    },
  },
  alternatives = {
    [[
      local w, d = param("width", 6), param("depth", 4)
      for i = 0, 1 do
        for j = 0, 1 do draw(point(i * w, j * d)) end
      end
      draw(point(w / 2, d / 2))
    ]],
    [[
      w = param("width", 10)
      d = param("depth", 10)
      draw(point(0.5 * w, d - d / 2), "red")
      draw(point(0, d)) draw(point(w, d, 0)) draw(point(w, 0)) draw(ORIGIN) draw(point(0, 0))
    ]],
  },
  equivalent = {
    { change = 'local width = param("width", 7)', because = "every case sets the width" },
    { change = 'local depth = param("depth", 5)', because = "every case sets the depth" },
  },
}
