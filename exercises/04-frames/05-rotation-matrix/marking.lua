local function with(cosine_and_sine)
  return ([[
    function turn_matrix(axis, angle)
      local c, s = %s
      if axis == "x" then return { { 1, 0, 0 }, { 0, c, -s }, { 0, s, c } } end
      if axis == "y" then return { { c, 0, s }, { 0, 1, 0 }, { -s, 0, c } } end
      return { { c, -s, 0 }, { s, c, 0 }, { 0, 0, 1 } }
    end
  ]]):format(cosine_and_sine)
end

local kinds = {}
for _, name in ipairs({ "x", "y", "z" }) do
  kinds["the turn is about the " .. name .. " axis"] = function(axis)
    return axis == name
  end
end

return {
  cases = {
    { "x", 90, public = true },
    { "y", 30, public = true },
    { "z", 0, when = "the angle is 0" },
    { "x", -40, when = "the angle is negative" },
    { "y", 180, when = "the angle is a half turn" },
    { "z", 400, when = "the angle is more than a full turn" },
  },
  generate = function(random)
    return { random:pick({ "z", "x", "y" }), random:integer(-180, 180) }
  end,
  count = 24,
  kinds = kinds,
  mistakes = {
    {
      name = "rows for columns",
      say = "Your matrix turns the opposite way. That happens when the places where X, Y and Z "
        .. "land are written across the rows. They go down the columns.",
      code = with("cos(angle), -sin(angle)"),
    },
    {
      name = "y turned backwards",
      say = "Your turn about y goes backwards. It should take Z towards X, and not X towards Z.",
      code = with("cos(angle), axis == 'y' and -sin(angle) or sin(angle)"),
    },
    {
      name = "radians for degrees",
      say = "The angle is in degrees, but math.sin and math.cos take radians. Plain sin and cos "
        .. "take degrees.",
      code = with("math.cos(angle), math.sin(angle)"),
    },
    {
      name = "no turn",
      say = "Your matrix leaves X, Y and Z where they are. Two of them should move with the angle.",
      code = with("1, 0"),
    },
  },
  alternatives = {
    with("math.cos(angle * math.pi / 180), math.sin(angle * math.pi / 180)"),
    [[
      function turn_matrix(axis, angle)
        local n, m = ({ x = X, y = Y, z = Z })[axis], { {}, {}, {} }
        for i, v in ipairs({ X, Y, Z }) do
          local w = v * cos(angle) + n:cross(v) * sin(angle) + n * n:dot(v) * (1 - cos(angle))
          m[1][i], m[2][i], m[3][i] = w.x, w.y, w.z
        end
        return m
      end
    ]],
  },
}
