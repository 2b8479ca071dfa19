return {
  title = "Cast the shadow of a sail",
  task = [[
    The polygon `sail` hangs over the plane `ground`, which may slope. Sunlight travels along the
    vector `sun`, which can have any length but 0.

    Write `shadow(sail, sun, ground)`. It returns the shadow as a polygon: each corner of the
    sail, slid along `sun` to the ground.

    The ground's normal points to the sail's side. If the light runs parallel to the ground (to
    within `1e-9`) or away from it, return `nil`.
  ]],
  call = "shadow(sail, sun, ground)",
  example = {
    polygon({ point(0, 0, 3), point(4, 0, 4), point(1, 4, 4) }),
    vector(1.5, 1, -2),
    plane(ORIGIN, vector(-0.1, 0, 1)),
  },
  forbidden = { "intersect", "crossings" },
  diagram = {
    views = "285/20 iso front",
    given = function(sail, sun, ground)
      draw(ground, "grey thin")
      draw(sail, { label = "sail" })
      draw(sun, { from = sail.points[1] - 1.2 * sun, colour = "orange", label = "sun" })
    end,
    answer = function(shade, sail, sun, ground)
      draw(shade, { colour = "blue", weight = "thick", fill = true, label = "shadow" })
      for _, corner in ipairs(sail.points) do
        local landing = intersect(ray(corner, sun), ground)
        if landing then
          draw(segment(corner, landing), "grey thin dotted")
        end
      end
    end,
  },
  hints = {
    "Do one corner first. Its signed distance is the height that it must lose. How much "
      .. "height does one step of `sun` lose?",
    "One step changes the height by `sun:dot(ground.normal)`. Unless that is below `-1e-9`, "
      .. "there is no shadow.",
    "A corner at height `d` lands at `corner + t * sun`, where `t` is `-d` divided by that "
      .. "change. Collect the landings in a list, and make a `polygon` of it.",
  },
}
