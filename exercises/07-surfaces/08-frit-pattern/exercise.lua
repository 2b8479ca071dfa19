local spots = {}
for i = 1, 30 do
  local p = vector(8 * (i * 0.7549 % 1), 5 * (i * 0.5698 % 1))
  spots[i] = translation(p) * rotation(Z, 47 * i * i)
end

return {
  title = "Shade a pane with leaves",
  task = [[
    Write `frit(pane, leaf, spots, share)`. `pane` and `leaf` are polygons in plan, with no dents,
    and `spots` is a list of randomly scattered frames.

    Place the leaf by each frame in turn, and trim it to the pane. Stop as soon as the leaves hide
    at least `share` of the pane's area (0.3 is 30%), or when the spots run out. Return the
    trimmed leaves as one list of polygons. A leaf that misses the pane adds nothing, and a share
    of 0 needs no leaves.
  ]],
  call = "frit(pane, leaf, spots, share)",
  example = {
    polygon({ ORIGIN, point(8, 0), point(7.5, 5), point(0.5, 5) }),
    polygon({
      point(-1.3, 0),
      point(-0.7, -0.5),
      point(0.2, -0.5),
      point(1.5, 0),
      point(0.2, 0.5),
      point(-0.7, 0.5),
    }),
    spots,
    0.45,
  },
  counted = true,
  diagram = {
    views = "plan",
    given = function(pane)
      draw(pane, { label = "pane" })
    end,
    answer = function(leaves)
      draw(leaves, { colour = "green", fill = true })
    end,
  },
  hints = {
    "`(spot * leaf):clip(pane)` gives a list of pieces. It is empty if the leaf misses.",
    "The area to hide is `share * pane:area()`. Compare it with `pane:covered_area(leaves)`.",
    "Test at the top of the loop, before you add a leaf, and `break` if enough is hidden.",
  },
}
