local function deciding(volume, flat)
  return ([[
    function hand(f)
      local x, y, z = f.x_axis, f.y_axis, f.z_axis
      local volume = %s
      if %s then return "flat" end
      return volume > 0 and "right" or "left"
    end
  ]]):format(volume, flat or "math.abs(volume) < 1e-9")
end

return {
  cases = {
    { WORLD, public = true },
    { scaling(-1, -1, 1), when = "two axes are reversed", public = true },
    { frame(ORIGIN, X, Y, vector(1, 1)), when = "the axes lie in one plane", public = true },
    { scaling(-1), when = "all three axes are reversed" },
    { frame(ORIGIN, X, -Y, -Z), when = "the frame is upside down" },
    { frame(point(1, 2), X, 2 * X, Z), when = "two axes are parallel" },
    { scaling(0.1), when = "the axes are short" },
    { scaling(0.1, -0.1, 0.1), when = "the axes are short" },
    {
      frame(ORIGIN, vector(0.1, 0.2, 0.3), vector(0.4, 0.5, 0.6), vector(0.7, 0.8, 0.9)),
      when = "the frame is flat but for rounding",
    },
  },
  generate = function(random)
    local options = { whole = true, size = 4 }
    local origin, x = random:point(options), random:vector(options)
    local y = random:apart(x, options)
    local z = random:chance(0.2) and x + random:integer(-2, 2) * y or random:vector(options)
    return { frame(origin, x, y, z) }
  end,
  kinds = {
    ["the axes lie in one plane"] = function(f)
      return math.abs(f:determinant()) < 1e-9
    end,
    ["the frame is left-handed"] = function(f)
      return f:determinant() < -1e-9
    end,
  },
  mistakes = {
    {
      name = "hands swapped",
      say = "You have left and right swapped. Check the order in your cross product: the world's "
        .. "own X, Y and Z are right-handed.",
      code = deciding("y:cross(x):dot(z)"),
    },
    {
      name = "never flat",
      say = "You never answer \"flat\". A box with no volume has no hand.",
      code = deciding("x:cross(y):dot(z)", "false"),
    },
    {
      name = "negative taken for flat",
      say = "You call left-handed frames flat. A negative volume is less than 1e-9 too, so test "
        .. "its size without its sign.",
      code = deciding("x:cross(y):dot(z)", "volume < 1e-9"),
    },
    {
      name = "compared with the world's Z",
      say = "You compare with the world's up. A frame can be upside down and still right-handed: "
        .. "only its own three axes count.",
      code = deciding("x:cross(y).z"),
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can leave a flat box a speck of volume. Compare its size with 1e-9, not "
        .. "with 0.",
      code = deciding("x:cross(y):dot(z)", "volume == 0"),
    },
  },
  alternatives = {
    [[
      function hand(f)
        local base = f.y_axis:cross(f.z_axis)
        if base:length() < 1e-9 or base:length() * f.x_axis:project(base):length() < 1e-9 then
          return "flat"
        end
        return base:angle(f.x_axis) < 90 and "right" or "left"
      end
    ]],
    deciding("x:dot(y:cross(z))", "math.abs(volume) < 1e-12"),
    deciding("z:cross(x):dot(y)", "math.abs(volume) <= 1e-6"),
  },
  equivalent = {
    {
      change = "if math.abs(volume) <= 1e-9 then",
      because = "It differs only exactly at the threshold, and the cases keep well clear of that.",
    },
    { change = "elseif volume >= 0 then", because = "A volume of 0 has been called flat already." },
  },
}
