-- The surface z = a x^2 + b x y + c y^2, with isocurves that lean over by `skew`.
local function quadric(a, b, c, skew)
  local rows, square = {}, { 9, -9, 9 }
  for i = 1, 3 do
    rows[i] = {}
    for j = 1, 3 do
      local x, y = 3 * (i - 2), 3 * (j - 2)
      rows[i][j] = point(x + skew * y, y, a * square[i] + b * x * y + c * square[j])
    end
  end
  return bezier_surface(rows)
end

local shell = bezier_surface({
  { point(0, 0, 0), point(-2, 3, 2), point(0, 7, 1) },
  { point(4, -2, 2), point(2, 4, 6), point(5, 9, 4) },
  { point(9, 0, 1), point(11, 3, 0), point(8, 7, 0) },
})

local tilted = rotation(vector(1, 2, 3), 37) * quadric(-0.13, 0, -0.13, 0)

-- This finds the wave from the second derivatives in the frame's own axes.
local script = [[
  function sharpest(s, u, v)
    local f = s:frame(u, v)
    local du, dv, duu, duv, dvv = s:derivatives(u, v)
    local back = frame(ORIGIN, du, dv, f.z_axis):inverse()
    local function form(p, q)
      p, q = back * p, back * q
      return -f.z_axis:dot(p.x * q.x * duu + (p.x * q.y + p.y * q.x) * duv + p.y * q.y * dvv)
    end
    local c = (form(f.x_axis, f.x_axis) - form(f.y_axis, f.y_axis)) / 2
    local d = form(f.x_axis, f.y_axis)
    if math.abs(c) + math.abs(d) < %s then return nil end
    return f * rotation(Z, %s) * line(ORIGIN, X)
  end
]]

return {
  cases = {
    { quadric(0, 0.2, 0, 0), 0.5, 0.5, when = "the surface is a saddle", public = true },
    { quadric(-0.1, 0, -0.1, 0), 0.5, 0.5, when = "all directions bend alike", public = true },
    { tilted, 0.5, 0.5, when = "rounding leaves c and d tiny, but not exactly 0" },
    { quadric(0, 0, 0, 0.3), 0.25, 0.5, when = "all directions bend alike" },
    { quadric(-0.2, 0, 0, 0), 0.3, 0.6, when = "it bends most along u" },
    { quadric(0.3, 0, -0.05, 0), 0.5, 0.5, when = "it bends most along v" },
    { quadric(-0.002, 0.001, 0, 0), 0.5, 0.5, when = "the surface is nearly flat" },
    { torus_surface(circle(ORIGIN, 4), 1), 0.1, 0.4, when = "the surface is a torus" },
    { shell, 0.2, 0.7, when = "the surface is free-form" },
  },
  generate = function(random)
    local a, b, c = random:number(-0.3, -0.1), random:number(-0.3, 0.3), random:number(0, 0.2)
    local s = random:frame() * quadric(a, b, c, random:number(-0.5, 0.5))
    return { s, random:number(0.2, 0.8), random:number(0.2, 0.8) }
  end,
  count = 10,
  mistakes = {
    {
      name = "angle not halved",
      say = "You turn twice too far. The wave repeats every half turn, so atan2 gives double "
        .. "the angle.",
      code = script:format("1e-9", "atan2(d, c)"),
    },
    {
      name = "least curvature",
      say = "That is the direction of least curvature, a quarter turn away. Check your signs.",
      code = script:format("1e-9", "atan2(-d, -c) / 2"),
    },
    {
      name = "atan2 swapped",
      say = "Your angle is measured from the wrong side. atan2 takes the sine's part first.",
      code = script:format("1e-9", "atan2(c, d) / 2"),
    },
  },
  alternatives = {
    script:format("1e-12", "atan2(d, c) / 2"),
    script:format("1e-6", "180 + atan2(d, c) / 2"),
  },
  equivalent = {
    {
      change = "return s:frame(u, v) * vector(sin(angle), cos(angle))",
      because = "the angle is measured from the other axis, in the readings and the answer alike",
    },
    { change = "if vector(d, c):length() < 1e-9 then", because = "the arrow is just as long" },
    {
      change = "if vector(c, d):length() <= 1e-9 then",
      because = "no case is exactly on the threshold",
    },
  },
}
