return {
  title = "Paths that graze a pond",
  task = [[
    Straight paths from a gate at `p` are to graze the circle `pond`. Everything lies in plan.
    Write `tangents(p, pond)`. It returns a list of the points where such paths touch the circle:

    - two, in either order, if `p` is outside;
    - just `p`, if it is on the circle to within `1e-9`;
    - none, the empty list `{}`, if it is inside.
  ]],
  call = "tangents(p, pond)",
  example = { point(9, 4), circle(point(3, 3), 2.5) },
  diagram = {
    views = "plan",
    given = function(p, pond)
      draw(pond, { label = "pond" })
      draw(pond.centre)
      draw(p, { label = "p" })
    end,
    answer = function(points, p, pond)
      for _, touch in ipairs(points) do
        draw(touch, "blue thick")
        draw(segment(p, touch), "blue")
        draw(segment(pond.centre, touch), "grey thin dashed")
      end
    end,
  },
  hints = {
    "A tangent is at right angles to the radius where it touches. So the centre, the "
      .. "touching point and `p` make a right-angled triangle.",
    "The angle at the centre has the cosine `radius / gap`, where `gap` is the distance from "
      .. "the centre to `p`. Deal with inside and on before you use it.",
    "Take the vector of length `radius` from the centre towards `p`. Turn it by that angle "
      .. "each way with `rotation(Z, angle)`, and add it to the centre.",
  },
}
