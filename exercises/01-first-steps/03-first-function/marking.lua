return {
  cases = {
    { 5, 2.5, 4, public = true },
    { 6, 3, 0, when = "the roof is flat", public = true },
    { 4, 0, 5, when = "the roof starts at the ground" },
  },
  generate = function(random)
    return { random:number(3, 15), random:number(2, 6), random:number(0.5, 5) }
  end,
  count = 12,
  mistakes = {
    {
      name = "height given as y",
      say = "Your ridge lies on the ground. The second number of a point is north; height is "
        .. "the third.",
      code = "function ridge(span, eaves, rise) return point(span / 2, eaves + rise) end",
    },
    {
      name = "rise measured from the ground",
      say = "The ridge is too low. The rise starts at the top of the sides, not at the ground.",
      code = "function ridge(span, eaves, rise) return point(span / 2, 0, rise) end",
    },
    {
      name = "drawn, not returned",
      say = "Your function hands nothing back. Drawing or printing the point is not enough. Put "
        .. "the word return straight before point, with no draw or print between.",
      code = "function ridge(span, eaves, rise) draw(point(span / 2, 0, eaves + rise)) end",
    },
    {
      name = "numbers in place of inputs",
      say = "That is the ridge of one barn only. Use span, eaves and rise in place of numbers.",
      code = "function ridge(span, eaves, rise) return point(4, 0, 5) end",
    },
  },
  alternatives = {
    [[
      function ridge(a, b, c)
        x = a * 0.5
        z = c
        z = z + b
        top = point(x, 0, z)
        draw(top)
        print(top)
        return (top)
      end
      ridge(8, 3, 2)
    ]],
  },
}
