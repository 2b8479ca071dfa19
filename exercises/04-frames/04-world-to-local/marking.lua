local function returning(value)
  return [[
    local function dots(f, v) return vector(v:dot(f.x_axis), v:dot(f.y_axis), v:dot(f.z_axis)) end
    function to_local(f, p) return ]] .. value .. " end"
end

return {
  cases = {
    { translation(vector(5, 2, 1)), point(1, 4, 3), when = "f is not turned", public = true },
    { frame(ORIGIN, Y, -X), point(2, 1), when = "f stands at the origin", public = true },
    { frame(point(4, 3, 1), Z, X), point(4, 3, 1), when = "p is the frame's origin" },
    { frame(point(1, 2, 3), Y, X, Z), point(3, 7, 4), when = "f is left-handed" },
  },
  generate = function(random)
    return { random:frame({ degenerate = true }), random:point() }
  end,
  kinds = {
    ["f stands at the origin"] = function(f)
      return f.origin == ORIGIN
    end,
  },
  mistakes = {
    {
      name = "measured from the world's origin",
      say = "You measure along the right axes, but from the world's origin and not the frame's.",
      code = returning("ORIGIN + dots(f, p - ORIGIN)"),
    },
    {
      name = "axes left out",
      say = "You measure from the frame's origin, but along the world's X, Y and Z. The house has "
        .. "axes of its own.",
      code = returning("ORIGIN + (p - f.origin)"),
    },
    {
      name = "local for world",
      say = "This goes the other way: it treats p as local and finds it in the world. p is a world "
        .. "point already, so measure it along each axis.",
      code = returning("f.origin + p.x * f.x_axis + p.y * f.y_axis + p.z * f.z_axis"),
    },
    {
      name = "measured backwards",
      say = "Every coordinate has the wrong sign. Measure from the frame's origin to p, and not "
        .. "from p to the origin.",
      code = returning("ORIGIN + dots(f, f.origin - p)"),
    },
    {
      name = "still in the world",
      say = "These are still the world's coordinates. Measure p from the origin of f, along the "
        .. "axes of f.",
      code = returning("p"),
    },
    {
      name = "signs lost",
      say = "Your coordinates are never negative. A length has no sign, but a dot product does: "
        .. "it is negative when p lies behind the origin on that axis.",
      code = [[
        function to_local(f, p)
          local function reach(axis) return (p - f.origin):project(axis):length() end
          return point(reach(f.x_axis), reach(f.y_axis), reach(f.z_axis))
        end
      ]],
    },
  },
  alternatives = {
    [[
      function to_local(f, p)
        local x, y, z, v = f.x_axis, f.y_axis, f.z_axis, p - f.origin
        local shares = vector(v:dot(y:cross(z)), v:dot(z:cross(x)), v:dot(x:cross(y)))
        return ORIGIN + shares / x:dot(y:cross(z))
      end
    ]],
  },
}
