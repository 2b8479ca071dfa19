local function with_z(z)
  return ([[
    function square_up(f)
      local x, old = f.x_axis:unit(), f.z_axis
      local y = (f.y_axis - f.y_axis:project(x)):unit()
      return frame(f.origin, x, y, %s)
    end
  ]]):format(z)
end

return {
  cases = {
    { frame(point(1, 2), 2 * X, vector(1, 3), 4 * Z), public = true },
    { frame(ORIGIN, X, vector(1, 1), vector(1, 1, -2)), when = "f is left-handed", public = true },
    { frame(point(3, 1, 2), Y, Z, X), when = "f is orthonormal already" },
    { frame(ORIGIN, 3 * Z, vector(1, 0, -4), vector(2, 1, 2)), when = "the old y leans backwards" },
  },
  generate = function(random)
    local origin, x = random:point(), random:vector()
    local y = random:apart(x)
    local z = random:along(x:cross(y):unit()) + x * random:number(-1, 1) + y * random:number(-1, 1)
    return { frame(origin, x, y, z) }
  end,
  kinds = {
    ["f is left-handed"] = function(f)
      return f:determinant() < 0
    end,
  },
  mistakes = {
    {
      name = "lengths only",
      say = "Your axes have length 1, but they are as askew as before. Each must lose the part "
        .. "that lies along the earlier ones.",
      code = [[
        function square_up(f)
          return frame(f.origin, f.x_axis:unit(), f.y_axis:unit(), f.z_axis:unit())
        end
      ]],
    },
    {
      name = "always right-handed",
      say = "Your frame is always right-handed. The new z must stay on the side where the old z "
        .. "was, so the old z has to come into it.",
      code = with_z("x:cross(y)"),
    },
    {
      name = "z squared to y only",
      say = "Your z is square to y, but it still leans along x.",
      code = with_z("(old - old:project(y)):unit()"),
    },
    {
      name = "shadow on the old y",
      say = "Your z has lost its shadow on the old y, which leans along x. Shadows can be taken "
        .. "away one by one only on axes that are square to each other.",
      code = with_z("(old - old:project(x) - old:project(f.y_axis)):unit()"),
    },
  },
  alternatives = {
    [[
      function square_up(f)
        local x, z = f.x_axis:unit(), f.x_axis:cross(f.y_axis):unit()
        local y = z:cross(x)
        if z:dot(f.z_axis) < 0 then z = -z end
        return frame(f.origin, x, y, z)
      end
    ]],
  },
}
