return {
  title = "Reflect a point in a mirror",
  task = [[
    A lamp at the point `p` is seen in a mirror. Write `reflect(p, mirror)`. It returns the image
    of `p` in the plane `mirror`: the point straight across the plane, and just as far from it.

    `p` may be on either side. A point on the mirror is its own image.
  ]],
  call = "reflect(p, mirror)",
  example = { point(5, 2, 4), plane(point(2, 1, 1), vector(2, 0, 1)) },
  forbidden = { "reflection" },
  diagram = {
    views = "front iso",
    given = function(p, mirror)
      draw(mirror, { label = "mirror" })
      draw(mirror.normal, { from = mirror.origin, label = "normal" })
      draw(p, { label = "p" })
    end,
    answer = function(image, p)
      draw(image, { colour = "blue", weight = "thick", label = "image" })
      draw(segment(p, image), "blue dashed")
    end,
  },
  hints = {
    "Go from `p` to its foot on the mirror. How much further is the image?",
    "The foot is halfway between `p` and its image, and the whole trip is along the normal.",
    "Find the signed distance `d` of `p`. Then move `p` back along `mirror.normal` by twice `d`.",
  },
}
