return {
  title = "Find the warped panels",
  task = [[
    Glass can be pressed a little out of flat, and no more. Write `warped(s, nu, nv, limit)`. It
    returns a list of those polygons of `s:panels(nu, nv)` whose warp is more than `limit`, in
    any order. The list may be empty.

    A panel's warp is the shortest distance between the lines of its two diagonals.
  ]],
  call = "warped(s, nu, nv, limit)",
  example = {
    bezier_surface({
      { point(0, 0, 0), point(0, 8, 0) },
      { point(5, 0, 3), point(5, 8, 3) },
      { point(10, 0, -1), point(10, 8, 4) },
    }),
    5,
    4,
    0.11,
  },
  forbidden = { "warp" },
  counted = true,
  diagram = {
    views = "iso plan",
    given = function(s, nu, nv)
      draw(s:panels(nu, nv), "grey thin")
    end,
    answer = function(panels)
      draw(panels, { colour = "blue", weight = "thick", fill = true })
    end,
  },
  hints = {
    "Visit the panels with `ipairs`. `panel.points` is a list of four corners, in order.",
    "A diagonal joins opposite corners: 1 and 3, or 2 and 4.",
    "Make a `line` of each diagonal. Keep the panel if their `distance` is over the limit.",
  },
}
