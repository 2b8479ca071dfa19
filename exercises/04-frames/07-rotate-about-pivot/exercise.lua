return {
  title = "Turn about a pivot",
  task = [[
    A door swings on a pivot in the floor, and its handle is at `p`. Write
    `turn(p, pivot, angle)`. It returns the point `p` turned about the vertical line through
    `pivot`.

    `angle` is in degrees, anticlockwise seen from above. `p` and `pivot` may be at different
    heights, and `p` keeps its own.
  ]],
  call = "turn(p, pivot, angle)",
  example = { point(5, 1, 2), point(2, 1, 0), 70 },
  diagram = {
    views = "plan iso",
    given = function(p, pivot, angle)
      local hub, arc = point(pivot.x, pivot.y, p.z), {}
      draw(pivot, { label = "pivot" })
      draw(p, { label = "p" })
      draw(line(pivot, Z), "grey thin centre")
      if hub ~= p and angle ~= 0 then
        for i = 0, 24 do
          arc[i + 1] = rotation(line(pivot, Z), angle * i / 24) * p
        end
        draw(polyline(arc), "grey thin dashed")
        draw(segment(hub, p))
      end
    end,
    answer = function(turned, _, pivot)
      local hub = point(pivot.x, pivot.y, turned.z)
      draw(turned, "blue thick")
      if hub ~= turned then
        draw(segment(hub, turned), "blue")
      end
    end,
  },
  hints = {
    "`rotation(Z, angle)` turns about the origin. What if the pivot were there?",
    "Slide everything so that the pivot is at the origin, turn, and slide back.",
    "Or turn the vector `p - pivot`, which has no place, and add the result to `pivot`.",
  },
}
