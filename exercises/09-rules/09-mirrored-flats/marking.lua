local script = [[
  function flats(row, least)
    local long, deep, high = row:size()
    local count, flipped, made = math.floor(long * deep / least), { [0] = true, false }, {}
    local nested = false
    %s
    local wide = long / count
    local plan = {
      box(ORIGIN, point(wide - 3, deep, high)),
      box(point(wide - 3, 0, 0), point(wide, deep - 2, high)),
      box(point(wide - 3, deep - 2, 0), point(wide, deep, high)),
    }
    for i = 1, count do
      local place = translation((i - 1) * wide * X)
      if flipped[i %% 2] then place = translation(i * wide * X) * scaling(-1, 1, 1) end
      for _, room in ipairs(nested and { plan } or plan) do
        table.insert(made, row.frame * place * room)
      end
    end
    return made
  end
]]

return {
  cases = {
    { box(ORIGIN, point(24, 6, 3)), 48, when = "the flats fit exactly", public = true },
    { box(ORIGIN, point(11, 6, 3)), 50, when = "there is room for one flat", public = true },
    { scaling(-1, 1, 1) * box(ORIGIN, point(17, 7, 3)), 50, when = "the row is mirrored" },
  },
  generate = function(random)
    local least, deep = random:number(40, 70), random:number(5, 8)
    local long = least / deep * (random:integer(2, 4) + random:number(0.1, 0.9))
    local place = translation(random:vector()) * rotation(Z, random:number(0, 360))
    return { place * box(ORIGIN, point(long, deep, random:number(2.6, 3.6))), least }
  end,
  count = 6,
  mistakes = {
    {
      name = "nothing mirrored",
      say = "Every flat faces the same way. Mirror every second one before `rooms` lays it out: "
        .. "mirroring the finished rooms' axes moves nothing.",
      code = script:format("flipped = {}"),
    },
    {
      name = "the wrong flats mirrored",
      say = "The odd flats are mirrored. The first keeps its axes, and the second is mirrored.",
      code = script:format("flipped = { true }"),
    },
    {
      name = "count rounded to the nearest",
      say = "There is one flat too many, so each is under the least area. Round the count down.",
      code = script:format("count = math.floor(long * deep / least + 0.5)"),
    },
    {
      name = "a list for each flat",
      say = "The rooms are right, but each flat's are in a list of their own. Put every room into "
        .. "one list, as `apply` and `alternate` do.",
      code = script:format("nested = true"),
    },
  },
  alternatives = { script:format("") },
}
