local function returning(values)
  return [[
    local function steps(f, v) return v.x * f.x_axis + v.y * f.y_axis + v.z * f.z_axis end
    local function dots(f, v) return vector(v:dot(f.x_axis), v:dot(f.y_axis), v:dot(f.z_axis)) end
    function spotlight(f, p, aim) return ]] .. values .. " end"
end

return {
  cases = {
    { translation(vector(5, 2, 1)), point(1, 2, 3), -Z, when = "f is not turned", public = true },
    { frame(ORIGIN, Y, -X), point(2, 1), X, when = "f stands at the origin", public = true },
    { frame(point(4, 4, 1), Z, X), ORIGIN, Y, when = "p is the local origin" },
    {
      frame(point(1, 0, 2), 2 * X, vector(1, 3), vector(0, 1, -2)),
      point(1, 2, 3),
      vector(2, 1, 1),
      when = "the axes are not orthonormal",
    },
  },
  generate = function(random)
    return { random:frame({ degenerate = true }), random:point(), random:vector() }
  end,
  kinds = {
    ["f stands at the origin"] = function(f)
      return f.origin == ORIGIN
    end,
  },
  mistakes = {
    {
      name = "vector translated",
      say = "The point is right, but the frame's origin has got into the aim. Carrying the gantry "
        .. "somewhere else should not change the way the light shines.",
      code = returning("f.origin + steps(f, p), f.origin + steps(f, aim) - ORIGIN"),
    },
    {
      name = "aim returned as a point",
      say = "Your aim has come out as a point. It is a vector, so it does not start from the "
        .. "frame's origin, or from anywhere.",
      code = returning("f.origin + steps(f, p), f.origin + steps(f, aim)"),
    },
    {
      name = "origin left out",
      say = "Your steps are right, but they start from the world's origin and not the frame's.",
      code = returning("ORIGIN + steps(f, p), steps(f, aim)"),
    },
    {
      name = "axes left out",
      say = "Your steps go along the world's X, Y and Z. They should follow the frame's own axes.",
      code = returning("f.origin + (p - ORIGIN), aim"),
    },
    {
      name = "measured along the axes",
      say = "Dot products measure a world vector along the axes, which is the way back. Here you "
        .. "already know how far to go along each.",
      code = returning("f.origin + dots(f, p - ORIGIN), dots(f, aim)"),
    },
    {
      name = "still local",
      say = "Your point and vector are still local. Their numbers count steps along the axes of f, "
        .. "and those steps have yet to be taken.",
      code = returning("p, aim"),
    },
  },
  alternatives = {
    [[
      function spotlight(f, p, aim)
        local function at(q) return f.origin + f.z_axis * q.z + f.y_axis * q.y + f.x_axis * q.x end
        return at(p), at(p + aim) - at(p)
      end
    ]],
  },
}
