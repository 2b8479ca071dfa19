local script = [[
  function bar(path, width, depth, pitch)
    local along, p = path:tangent(0), path:at(0)
    local side = along:cross(Z):unit()
    local w, d = side * width / 2, side:cross(along) * depth / 2
    local profile = polygon({ p + w + d, p + w - d, p - w - d, p - w + d })
    return sweep(profile, %s, { twist = %s })
  end
]]

return {
  cases = {
    { bezier({ ORIGIN, point(4, 0) }), 1, 0.4, 2.2, when = "the path is straight", public = true },
    { rotation(X + Y, 30) * arc(ORIGIN, 6, 0, 10), 1, 0.4, 14, when = "the path bends sideways" },
  },
  generate = function(random)
    -- A bar that twists hard round a bend cuts itself, which is slow to work out. This path is
    -- straight, and with sizes near 1 even a wrong formula gives few turns.
    local path = bezier({ ORIGIN, ORIGIN + 0.3 * random:apart(Z):unit() })
    return { path, random:number(0.7, 0.9), random:number(0.4, 0.5), random:number(1.1, 1.4) }
  end,
  count = 1,
  mistakes = {
    {
      name = "turns for degrees",
      say = "Your bar hardly twists. The option wants degrees, not a number of turns.",
      code = script:format("path", "path:length() / pitch"),
    },
    {
      name = "twisted backwards",
      say = "Your bar twists by the right amount, the wrong way. The twist should be positive.",
      code = script:format("path", "-360 * path:length() / pitch"),
    },
    {
      name = "path of straight pieces",
      say = "Your bar's end is not square to the path. Give `sweep` the curve itself, and not "
        .. "straight pieces along it.",
      code = script:format("polyline(path:divide(10))", "360 / pitch * path:length()"),
    },
  },
  alternatives = {
    script:format("path", "360 / pitch * path:length()"),
    script:format("path", "360 / pitch * path:length(), sides = 16"),
    script:format("polyline(path:divide(32))", "360 / pitch * path:length()"),
  },
}
