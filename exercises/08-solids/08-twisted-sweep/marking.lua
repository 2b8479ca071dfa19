local script = [[
  function bar(path, width, depth, pitch)
    local along, p = path:tangent(0), path:at(0)
    local side = along:cross(Z):unit()
    local w, d = side * width / 2, side:cross(along) * depth / 2
    local profile = polygon({ p + w + d, p + w - d, p - w - d, p - w + d })
    return sweep(profile, path, { twist = %s })
  end
]]

return {
  cases = {
    { bezier({ ORIGIN, point(4, 0) }), 1, 0.4, 5, when = "the path is straight", public = true },
  },
  generate = function(random)
    -- Facets grow with the twist. With a pitch near 1, even a wrong formula gives few turns.
    local path = rotation(random:direction(), 30) * arc(ORIGIN, random:number(1.5, 2), 0, 10)
    return { path, random:number(0.16, 0.24), random:number(0.06, 0.1), random:number(1.1, 1.4) }
  end,
  count = 1,
  mistakes = {
    {
      name = "turns for degrees",
      say = "Your bar hardly twists. The option wants degrees, not a number of turns.",
      code = script:format("path:length() / pitch"),
    },
    {
      name = "twisted backwards",
      say = "Your bar twists by the right amount, the wrong way. The twist should be positive.",
      code = script:format("-360 * path:length() / pitch"),
    },
  },
  alternatives = { script:format("360 / pitch * path:length()") },
}
