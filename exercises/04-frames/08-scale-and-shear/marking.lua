local function product(moves)
  return [[
    function reshape(foot, wide, tall, lean)
      local there, back = translation(ORIGIN - foot), translation(foot - ORIGIN)
      local stretch, slant = scaling(wide, wide, tall), shear("x", "z", lean)
      return ]] .. moves .. " end"
end

return {
  cases = {
    { ORIGIN, 2, 3, 0.5, when = "the foot is the origin", public = true },
    { point(4, 1, 2), 2, 0.5, 0, when = "the lean is 0", public = true },
    { point(1, 2, 3), 1, 1, -0.25, when = "the tower leans west" },
    { point(-3, 2, 5), 2, 2, 1, when = "wide and tall are equal" },
  },
  generate = function(random)
    return { random:point(), random:number(0.3, 3), random:number(0.3, 3), random:number(-1, 1) }
  end,
  kinds = {
    ["the foot is the origin"] = function(foot)
      return foot == ORIGIN
    end,
    ["the foot is on the ground"] = function(foot)
      return foot.z == 0
    end,
  },
  mistakes = {
    {
      name = "about the origin",
      say = "The shape is right, but the foot has moved. Scalings and shears hold only the origin "
        .. "still, so the foot must be there while they act.",
      code = product("slant * stretch"),
    },
    {
      name = "foot taken to start at the origin",
      say = "Your move would suit a tower modelled at the origin. This one already stands on the "
        .. "foot, so it must be brought to the origin first.",
      code = product("back * slant * stretch"),
    },
    {
      name = "leant before stretching",
      say = "Your tower leans first and is stretched afterwards, which changes its lean. Products "
        .. "act right to left.",
      code = product("back * stretch * slant * there"),
    },
    {
      name = "floors tilted",
      say = "Your floors slope and the walls stay upright: z gains from x. It is x that should "
        .. "gain from z.",
      code = product("back * shear('z', 'x', lean) * stretch * there"),
    },
    {
      name = "there and back swapped",
      say = "Your two slides are the wrong way round. The one that brings the foot to the origin "
        .. "must act first, on the right.",
      code = product("there * slant * stretch * back"),
    },
  },
  alternatives = {
    product("back * stretch * shear('x', 'z', lean * tall / wide) * there"),
    product("frame(foot, wide * X, wide * Y, tall * (Z + lean * X)) * there"),
  },
}
