return {
  title = "Where two planes meet",
  task = [[
    Two roof slopes are the planes `a` and `b`. Write `meet(a, b)`. It returns what they share:

    - the line, if they cross: through any of its points, and either way along;
    - the plane, if they are the same plane, even with opposite normals;
    - `nil`, if they are parallel and apart.

    Treat a number nearer to 0 than `1e-9` as 0.
  ]],
  call = "meet(a, b)",
  example = { plane(point(1, 2, 2), vector(-3, 0, 4)), plane(point(5, 2, 2), vector(1, 0, 2)) },
  forbidden = { "intersect" },
  diagram = {
    views = "-100/35 front",
    given = function(a, b)
      draw(a, { label = "a" })
      draw(b, { label = "b", colour = "grey" })
    end,
    answer = function(shared)
      draw(shared, { colour = "blue", weight = "thick", label = "meet" })
    end,
  },
  hints = {
    "The line lies in both planes, so it is at right angles to both normals. If that gives "
      .. "no direction, the planes are parallel.",
    "You still need one point. Start at `a.origin` and walk within `a`, at right angles to "
      .. "the line, until you reach `b`.",
    "With `along = a.normal:cross(b.normal)`, walk along `along:cross(a.normal)`. Where that "
      .. "walk meets `b` is a line meeting a plane, which you have solved.",
  },
}
