return {
  title = "Steer the sun",
  task = [[
    Finish the graph in `study(tops, azimuth, altitude)`. Posts rise from the ground to `tops`.

    - `sun` points at the sun, with length 1: `azimuth` degrees anticlockwise from X, and
      `altitude` degrees (between 0 and 90) above the ground.
    - `shadows` is a segment from each post's foot to its shadow's tip. It must follow `sun`, not
      the angles.

    The check reads both at `first`, and `later` with new angles. Then it swaps in its own `sun`
    node, and reads the shadows as `swapped`.
  ]],
  call = "study(tops, azimuth, altitude)",
  probe = [[
    function(study, tops, azimuth, altitude)
      local g = study(tops, azimuth, altitude)
      if not pcall(graph().names, g) then
        error("study should return its graph. End it with: return g", 0)
      end
      local seen = { first = { sun = g:get("sun"), shadows = g:get("shadows") } }
      g:set({ azimuth = azimuth + 50, altitude = altitude / 2 + 15 })
      seen.later = { sun = g:get("sun"), shadows = g:get("shadows") }
      local other = g:extend()
      other:node("sun", {}, function()
        return vector(2, -1, 2) / 3
      end)
      seen.swapped = other:get("shadows")
      return seen
    end
  ]],
  example = { { point(0, 0, 3), point(4, 0, 2), point(8, 0, 3) }, 60, 40 },
  diagram = {
    views = "iso plan",
    given = function(tops)
      for _, top in ipairs(tops) do
        draw(segment(point(top.x, top.y), top), "thick")
      end
    end,
    answer = function(seen, tops)
      draw(2 * seen.first.sun, { from = tops[1], colour = "orange", label = "sun" })
      draw(seen.first.shadows, "blue thick")
      draw(seen.later.shadows, "sky")
      draw(seen.swapped, "grey thin")
    end,
  },
  hints = {
    "The sun rises `sin(altitude)`. What is left, `cos(altitude)`, is shared between x and y as "
      .. "in `polar`.",
    "Let `shadows` need `\"tops\"` and `\"sun\"` only. A shadow's tip is the top, moved against "
      .. "the sun until its z is 0.",
    "Each step of `-sun` goes down by `sun.z`, so the tip is `top.z / sun.z` steps from the top.",
  },
}
