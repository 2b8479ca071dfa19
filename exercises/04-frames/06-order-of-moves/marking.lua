local function product(moves)
  return [[
    function mount(spot, heading, tilt)
      local tip, turn, slide = rotation(X, tilt), rotation(Z, heading), translation(spot - ORIGIN)
      return ]] .. moves .. " end"
end

return {
  cases = {
    { point(5, 0), 90, 0, when = "the tilt is 0", public = true },
    { ORIGIN, 90, 90, when = "the spot is the origin", public = true },
    { point(2, 3, 4), 0, 35, when = "the heading is 0" },
    { point(-2, 1, 6), -120, -15, when = "the angles are negative" },
  },
  generate = function(random)
    return { random:point(), random:integer(-180, 180), random:integer(5, 85) }
  end,
  kinds = {
    ["the spot is the origin"] = function(spot)
      return spot == ORIGIN
    end,
  },
  mistakes = {
    {
      name = "product written left to right",
      say = "Your moves happen in reverse: the panel slides first and tilts last. In a product, "
        .. "the move on the right acts first.",
      code = product("tip * turn * slide"),
    },
    {
      name = "turned before tilting",
      say = "The panel reaches the spot, but it turns before it tilts. By then its hinge has left "
        .. "the x axis, so the hinge ends up sloping.",
      code = product("slide * tip * turn"),
    },
    {
      name = "slid before turning",
      say = "The panel faces the right way, but it slides before it turns. The turn then swings it "
        .. "round the origin, away from the spot.",
      code = product("turn * slide * tip"),
    },
  },
  alternatives = {
    [[
      function mount(spot, heading, tilt)
        local hinge = polar(1, heading) - ORIGIN
        return frame(spot, hinge, Z:cross(hinge) * cos(tilt) + Z * sin(tilt))
      end
    ]],
    product("rotation(line(spot, turn * X), tilt) * rotation(line(spot, Z), heading) * slide"),
  },
}
