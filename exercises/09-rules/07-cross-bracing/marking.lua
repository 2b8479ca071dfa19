local script = [[
  function bracing(bay, width)
    local long, deep, high = bay:size()
    local reach, angle, boards = 50, atan(high / long), {}
    local clip = function(board) return intersect(bay, board) end
    %s
    local level = box(point(-reach, -deep / 2, -width / 2), point(reach, deep / 2, width / 2))
    local middle = bay.frame * translation(vector(long, deep, high) / 2)
    for i, turn in ipairs({ angle, -angle }) do
      boards[i] = clip(middle * rotation(Y, turn) * level)
    end
    return union(boards)
  end
]]

return {
  cases = {
    { box(ORIGIN, point(3, 0.2, 3)), 0.3, when = "the bay is square", public = true },
    { rotation(Z, 90) * box(ORIGIN, point(2, 0.2, 4)), 0.2, public = true },
    { scaling(1, -1, 1) * box(ORIGIN, point(4, 0.2, 3)), 0.3, when = "the bay is mirrored" },
  },
  generate = function(random)
    local far = point(random:number(2, 6), random:number(0.1, 0.4), random:number(2.5, 4))
    local place = translation(random:vector()) * rotation(Z, random:number(0, 360))
    return { place * box(ORIGIN, far), random:number(0.15, 0.5) }
  end,
  count = 5,
  mistakes = {
    {
      name = "ends not cut",
      say = "The boards have square ends, which stick out at the corners. Clip them to the bay.",
      code = script:format([[
        reach = math.sqrt(long ^ 2 + high ^ 2) / 2
        clip = function(board) return board end
      ]]),
    },
    {
      name = "boards twice as wide",
      say = "The boards are twice too wide. Only half the width lies to each side of a diagonal.",
      code = script:format("width = 2 * width"),
    },
    {
      name = "width measured upright",
      say = "The boards are too thin. You have measured their width straight up, and not at "
        .. "right angles to the diagonal.",
      code = script:format("width = width * cos(angle)"),
    },
  },
  alternatives = {
    script:format(""),
    [[
      function bracing(bay, width)
        local boards = {}
        for z = 0, 1 do
          local p = bay:spot(0, 0, z)
          local n = (bay:spot(1, 0, 1 - z) - p):cross(bay.frame.y_axis):unit() * width / 2
          boards[z + 1] = subtract(bay, half_space(plane(p + n, -n)), half_space(plane(p - n, n)))
        end
        return boards
      end
    ]],
  },
  equivalent = {
    {
      change = 'local uncut = box(point(distance(p, q), bay:size("y"), width / 2), '
        .. 'point(0, 0, -width / 2))',
      because = "a box is the same from either corner",
    },
    {
      change = 'local uncut = box(point(-1, 0, -width / 2), point(distance(p, q), '
        .. 'bay:size("y"), width / 2))',
      because = "the extra material lies outside the bay, and is clipped",
    },
    {
      change = 'local uncut = box(point(0, -1, -width / 2), point(distance(p, q), '
        .. 'bay:size("y"), width / 2))',
      because = "the extra material lies outside the bay, and is clipped",
    },
    {
      change = 'local uncut = box(point(0, 0, -width / 2), point(distance(q, p), '
        .. 'bay:size("y"), width / 2))',
      because = "a distance is the same from either end",
    },
    {
      change = "return intersect(bay, place * uncut)",
      because = "two solids share the same space either way round",
    },
    {
      change = "local rising = board(bay, bay:spot(1, 0, 1), bay:spot(0, 0, 0), width)",
      because = "a board is the same from either end",
    },
    {
      change = "local falling = board(bay, bay:spot(1, 0, 0), bay:spot(0, 0, 1), width)",
      because = "a board is the same from either end",
    },
  },
}
