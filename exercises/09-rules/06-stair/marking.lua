local script = [[
  function stair(well)
    local long, wide, high = well:size()
    local count = math.floor(high / 0.15 + 0.5)
    local rise, going = high / count, 0.3
    %s
    local corners = { point(long, 0, count * rise), point(long, 0, 0) }
    for i = 0, count - 1 do
      table.insert(corners, point(i * going, 0, i * rise))
      table.insert(corners, point(i * going, 0, (i + 1) * rise))
    end
    return well.frame * extrude(polygon(corners), wide * Y)
  end
]]

return {
  cases = {
    { box(ORIGIN, point(2, 1, 0.6)), when = "a rise of 0.15 fits exactly", public = true },
    { rotation(Z, 90) * box(ORIGIN, point(2, 1, 0.52)), public = true },
    { scaling(-1, 1, 1) * box(ORIGIN, point(2, 1, 0.53)) },
    { box(ORIGIN, point(1, 2, 0.17)), when = "there is one step" },
  },
  generate = function(random)
    local count = random:integer(3, 7)
    local high = 0.15 * (count + random:number(-0.4, 0.4))
    local far = point(0.3 * count + random:number(0.3, 1.5), random:number(0.9, 2), high)
    local place = translation(random:vector({ size = 4 })) * rotation(Z, random:number(0, 360))
    return { place * box(ORIGIN, far) }
  end,
  count = 4,
  mistakes = {
    {
      name = "rise not adjusted",
      say = "Your steps rise by exactly 0.15, so the stair misses the top of the well. Once you "
        .. "have the count, share the height equally.",
      code = script:format("rise = 0.15"),
    },
    {
      name = "goings stretched",
      say = "The goings have stretched to fill the well. They stay 0.3, and the landing takes "
        .. "what is left.",
      code = script:format("going = long / count"),
    },
    {
      name = "no landing",
      say = "The top step stops after one going. It should run on to the end of the well.",
      code = script:format("long = count * going"),
    },
  },
  alternatives = {
    script:format(""),
    [[
      function stair(well)
        return apply(tile(well, "z", 0.15), function(layer, i)
          if i == 1 then return layer end
          return split(layer, "x", { (i - 1) * 0.3, "~1" })[2]
        end)
      end
    ]],
  },
  equivalent = {
    {
      change = "table.insert(steps, well.frame * box(point(length, width, i * rise), nose))",
      because = "a box is the same from either corner",
    },
  },
}
