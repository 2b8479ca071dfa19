local script = [[
  function storeys(mass, ground, height)
    local room = mass:size("z") - ground - 2
    local count, sizes = %s, { ground }
    for i = 1, count do sizes[i + 1] = room / count end
    sizes[count + 2] = "~1"
    return split(mass, "z", sizes)
  end
]]

return {
  cases = {
    { box(ORIGIN, point(8, 6, 15)), 4, 3, when = "the storeys fit exactly", public = true },
    { box(ORIGIN, point(8, 6, 7)), 4, 3, when = "under half a storey is left", public = true },
    { box(ORIGIN, point(8, 6, 13.44)), 4, 3 },
    { box(ORIGIN, point(8, 6, 13.56)), 4, 3 },
    { box(point(2, 1, 5), point(9, 6, 21)), 4, 3, when = "the mass does not start at z = 0" },
  },
  generate = function(random)
    local ground, height = random:number(3, 6), random:number(2.6, 4)
    local room = height * (random:integer(1, 6) + random:number(-0.4, 0.4))
    local top = point(random:number(6, 20), random:number(6, 12), ground + room + 2)
    return { box(ORIGIN, top), ground, height }
  end,
  count = 10,
  mistakes = {
    {
      name = "count rounded down",
      say = "The count is always rounded down. Room for 3.7 storeys should give 4 of them.",
      code = script:format("math.max(1, math.floor(room / height))"),
    },
    {
      name = "count rounded up",
      say = "The count is always rounded up. Room for 3.2 storeys should give 3 of them.",
      code = script:format("math.ceil(room / height)"),
    },
    {
      name = "no storey between",
      say = "When little room is left, your count rounds to 0. There is always at least one "
        .. "storey between the ground storey and the attic.",
      code = script:format("math.floor(room / height + 0.5)"),
    },
    {
      name = "counted over the whole height",
      say = "There are too many storeys. Count only the room between ground storey and attic.",
      code = script:format('math.floor(mass:size("z") / height + 0.5)'),
    },
  },
  alternatives = {
    [[
      function storeys(mass, ground, height)
        local low, high = mass:bounds()
        local room = high.z - low.z - ground - 2
        local count = math.max(math.ceil(room / height - 0.5), 1)
        local function between(from, to)
          return box(point(low.x, low.y, from), point(high.x, high.y, to))
        end
        local pieces, z = { between(low.z, low.z + ground) }, low.z + ground
        for _ = 1, count do
          table.insert(pieces, between(z, z + room / count))
          z = z + room / count
        end
        table.insert(pieces, between(z, high.z))
        return pieces
      end
    ]],
  },
  equivalent = {
    {
      change = "local count = math.max(math.floor(room / height + 0.5), 1)",
      because = "the greater of two numbers is the same either way round",
    },
  },
}
