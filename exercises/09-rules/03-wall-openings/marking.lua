local script = [[
  function pierce(wall, bay)
    local long, deep = wall:size()
    local count = math.max(1, math.floor(long / bay + 0.5))
    local place, door, top, step, holes = wall.frame, 1, 2.3, long / count, {}
    %s
    for i = 1, count do
      local x = (i - 0.5) * step
      if i == door then
        holes[i] = place * box(point(x - 0.5, -1, -1), point(x + 0.5, deep + 1, 2.1))
      else
        holes[i] = place * box(point(x - 0.6, -1, 0.9), point(x + 0.6, deep + 1, top))
      end
    end
    return subtract(wall, holes)
  end
]]

local plain = box(ORIGIN, point(6, 0.3, 3))

return {
  cases = {
    { plain, 5, when = "there is only one bay", public = true },
    { rotation(Z, 120) * plain, 2, when = "the wall is turned", public = true },
    { scaling(-1, 1, 1) * plain, 3, when = "the wall is mirrored" },
  },
  generate = function(random)
    local bay = random:number(2.2, 3.5)
    local long = bay * (random:integer(2, 3) + random:number(-0.4, 0.4))
    local place = translation(random:vector()) * rotation(Z, random:number(0, 360))
    return { place * box(ORIGIN, point(long, random:number(0.2, 0.5), random:number(2.6, 4))), bay }
  end,
  count = 4,
  mistakes = {
    {
      name = "no door",
      say = "Every bay has a window. The first one needs a rule of its own, for the door.",
      code = script:format("door = 0"),
    },
    {
      name = "door in the last bay",
      say = "The door is at the wrong end. The first bay is where the wall's own x axis starts.",
      code = script:format("door = count"),
    },
    {
      name = "window's height taken from the floor",
      say = "The windows stop 1.4 above the floor. That is the height of the opening itself, "
        .. "which starts at the sill.",
      code = script:format("top = 1.4"),
    },
  },
  alternatives = {
    script:format(""),
    [[
      function pierce(wall, bay)
        return apply(tile(wall, "x", bay), function(piece, i)
          local strips = split(piece, "x", { "~1", i == 1 and 1 or 1.2, "~1" })
          if i == 1 then
            return { strips[1], strips[3], split(strips[2], "z", { 2.1, "~1" })[2] }
          end
          local rows = split(strips[2], "z", { 0.9, 1.4, "~1" })
          return { strips[1], strips[3], rows[1], rows[3] }
        end)
      end
    ]],
  },
}
