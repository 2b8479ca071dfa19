local script = [[
  function planks(floor, width, length)
    local low, high = floor:bounds()
    local laid, rows, back = {}, math.ceil((high.y - low.y) / width), length / 2
    local clip = function(plank) return intersect(floor, plank) end
    %s
    for j = 0, rows - 1 do
      for i = 0, math.ceil((high.x - low.x) / length) do
        local corner = low + vector(i * length - j %% 2 * back, j * width, 0)
        local plank = box(corner, corner + vector(length, width, high.z - low.z))
        if intersect(floor, plank):volume() > 1e-6 then table.insert(laid, clip(plank)) end
      end
    end
    return laid
  end
]]

local triangle = polygon({ ORIGIN, point(6, 0), point(6, 3) })

return {
  cases = {
    { box(ORIGIN, point(6, 3, 0.25)), 1, 3, when = "the planks fit exactly", public = true },
    { extrude(triangle, 0.25 * Z), 1, 2, when = "some planks miss the floor", public = true },
    { box(ORIGIN, point(2, 1.25, 0.25)), 0.5, 3 },
    { box(point(1, 2, 3), point(2, 2.5, 3.25)), 1, 3, when = "one plank covers the floor" },
  },
  -- Quarters and simple slopes, so that no plank is clipped to a sliver.
  generate = function(random)
    local long, deep = random:integer(20, 28) / 4, random:integer(5, 8) / 2
    local left, right = random:integer(0, 1) * deep / 2, random:integer(0, 1) * deep / 2
    local plan = polygon({ ORIGIN, point(long, 0), point(long - right, deep), point(left, deep) })
    local floor = translation(random:vector({ whole = true })) * extrude(plan, 0.25 * Z)
    return { floor, random:integer(4, 6) / 4, random:integer(3, 5) }
  end,
  count = 5,
  mistakes = {
    {
      name = "joints not staggered",
      say = "The joints line up from row to row. Every second row starts half a plank back.",
      code = script:format("back = 0"),
    },
    {
      name = "planks not clipped",
      say = "The planks stick out past the floor. Keep only what each one shares with it.",
      code = script:format("clip = function(plank) return plank end"),
    },
    {
      name = "last row missing",
      say = "A strip along the far edge is bare. A row that only partly fits must still be laid.",
      code = script:format("rows = math.floor((high.y - low.y) / width)"),
    },
    {
      name = "empty planks kept",
      say = "Every plank is right, but your list also holds empty solids, where a plank missed "
        .. "the floor. Leave those out.",
      code = [[
        function planks(floor, width, length)
          local low, high = floor:bounds()
          local laid = {}
          for j = 0, math.ceil((high.y - low.y) / width) - 1 do
            for x = low.x - j % 2 * length / 2, high.x, length do
              local corner = point(x, low.y + j * width, low.z)
              local plank = box(corner, corner + vector(length, width, high.z - low.z))
              table.insert(laid, intersect(plank, floor))
            end
          end
          return laid
        end
      ]],
    },
    {
      name = "an empty row kept",
      say = "Your list holds empty solids, where a plank missed the floor. Test each clipped "
        .. "plank with `is_empty`, and leave those out.",
      code = [[
        function planks(floor, width, length)
          local low, high = floor:bounds()
          local laid, back = {}, 0
          for y = low.y, high.y, width do
            for x = low.x - back, high.x, length do
              local plank = box(point(x, y, low.z), point(x + length, y + width, high.z))
              table.insert(laid, intersect(plank, floor))
            end
            back = length / 2 - back
          end
          return laid
        end
      ]],
    },
  },
  alternatives = {
    script:format(""),
    [[
      function planks(floor, width, length)
        local low, high = floor:bounds()
        local laid, rest, y, shifted = {}, floor, low.y, false
        while y < high.y do
          local row, piece
          y = y + width
          row, rest = slice(rest, plane(point(0, y, 0), Y))
          local x = low.x + (shifted and length / 2 or length)
          while not row:is_empty() do
            piece, row = slice(row, plane(point(x, 0, 0), X))
            if not piece:is_empty() then table.insert(laid, piece) end
            x = x + length
          end
          shifted = not shifted
        end
        return laid
      end
    ]],
  },
  equivalent = {
    {
      change = "for row = 0, math.ceil((high.y - low.y) / width) do",
      because = "the extra row lies outside the floor, so its planks are empty",
    },
    {
      change = "local piece = intersect(floor, box(point(x, y, low.z), "
        .. "point(x + length, y + width, high.z)))",
      because = "two solids share the same space either way round",
    },
    {
      change = "local piece = intersect(box(point(x + length, y + width, high.z), "
        .. "point(x, y, low.z)), floor)",
      because = "a box is the same from either corner",
    },
  },
}
