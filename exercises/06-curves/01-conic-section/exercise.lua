return {
  title = "Cut a cone of light",
  task = [[
    A `lamp` above the plane `ground` casts a cone of light. Its edge is 24 rays, each `spread`
    degrees from straight down. In plan they head 0°, 15°, 30° and so on from the x axis.

    Write `pool(lamp, spread, ground)`. Return two values: a list of the points where rays land
    (some may not), in any order, and the curve's name: `"ellipse"` (a circle too), `"parabola"` or
    `"hyperbola"`.

    The ground may slope. Its `normal` points upwards. Slopes that differ by less than `1e-6`
    degrees are equal.
  ]],
  call = "pool(lamp, spread, ground)",
  returns = 2,
  example = { point(0, 0, 5), 30, plane(ORIGIN, vector(2, 0, 5)) },
  diagram = {
    views = "280/20 iso front",
    given = function(lamp, _, ground)
      draw(lamp, { label = "lamp" })
      draw(ground, { colour = "grey", weight = "thin", label = "ground" })
    end,
    answer = function(result, lamp)
      for _, p in ipairs(result[1]) do
        draw(segment(lamp, p), "orange thin")
        draw(p, "blue")
      end
      draw_label(ORIGIN, result[2])
    end,
  },
  hints = {
    "One ray goes `sin(spread)` outwards for every `cos(spread)` downwards.",
    "`cylindrical(sin(spread), heading, -cos(spread)) - ORIGIN` is a ray's direction. "
      .. "`intersect` gives its landing point, or `nil`.",
    "The ground's slope is `ground.normal:angle(Z)`. Compare it with `90 - spread`, the slope "
      .. "of the cone's side. Test for equal first, with a threshold.",
  },
}
