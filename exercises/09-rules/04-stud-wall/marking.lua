local script = [[
  function framing(wall, timber, spacing)
    local long, deep, high = wall:size()
    local gaps, foot = math.ceil((long - timber) / spacing - 1e-9), timber
    %s
    local plate = box(ORIGIN, point(long, deep, timber))
    local timbers = { plate, translation((high - timber) * Z) * plate }
    for i = 0, gaps do
      local x = i * (long - timber) / gaps
      table.insert(timbers, box(point(x, 0, foot), point(x + timber, deep, high - foot)))
    end
    return wall.frame * timbers
  end
]]

local function wall(long)
  return box(ORIGIN, point(long, 0.25, 2.5))
end

return {
  cases = {
    { wall(3.125), 0.125, 1, when = "the spacing fits exactly", public = true },
    { wall(0.6), 0.1, 1, when = "the wall is shorter than the spacing", public = true },
    { wall(3.06), 0.1, 1 },
    { wall(3.14), 0.1, 1 },
  },
  generate = function(random)
    local timber, spacing = random:number(0.06, 0.15), random:number(0.5, 1.2)
    local long = timber + spacing * (random:integer(1, 5) + random:number(0.1, 0.9))
    local place = translation(random:vector()) * rotation(Z, random:number(0, 360))
    local far = point(long, random:number(0.1, 0.3), random:number(2.4, 3.5))
    return { place * box(ORIGIN, far), timber, spacing }
  end,
  count = 8,
  mistakes = {
    {
      name = "gaps rounded to the nearest",
      say = "Some studs are further apart than the spacing allows. A limit needs the count "
        .. "rounded up, not to the nearest.",
      code = script:format("gaps = math.max(1, math.floor((long - timber) / spacing + 0.5))"),
    },
    {
      name = "gaps counted over the whole length",
      say = "Now and then there is one stud too many. The spacing is between centres, and the "
        .. "centres of the end studs are not at the very ends of the wall.",
      code = script:format("gaps = math.ceil(long / spacing)"),
    },
    {
      name = "an extra gap on an exact fit",
      say = "When the spacing fits exactly, you add a stud that is not needed. Rounding up leaves "
        .. "a whole number as it is.",
      code = script:format("gaps = math.floor((long - timber) / spacing) + 1"),
    },
    {
      name = "studs through the plates",
      say = "The studs are as tall as the wall, so they run through the plates. Cut the plates "
        .. "off first.",
      code = script:format("foot = 0"),
    },
  },
  alternatives = {
    script:format(""),
    [[
      function framing(wall, t, s)
        local length, depth, height = wall:size()
        local bays = 1
        while (length - t) / bays > s + 1e-9 do bays = bays + 1 end
        local plate = box(ORIGIN, point(length, depth, t))
        local parts = { plate, translation((height - t) * Z) * plate }
        for i = 0, bays do
          local x = i * (length - t) / bays
          parts[#parts + 1] = box(point(x, 0, t), point(x + t, depth, height - t))
        end
        return wall.frame * parts
      end
    ]],
  },
}
