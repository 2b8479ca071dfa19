local FLAT = { flat = true }
local WALL = segment(point(1, 1), point(5, 1))

-- An answer with one gap: when the crossing counts.
local WHEN = [[
  function crossing(a, b)
    local u, v, w = a.to - a.from, b.to - b.from, b.from - a.from
    local turn = u:cross(v).z
    if math.abs(turn) < 1e-9 then return nil end
    local s, t = w:cross(v).z / turn, w:cross(u).z / turn
    if %s then return a:at(s) end
  end
]]

return {
  cases = {
    { WALL, segment(point(2, 2), point(2, 6)), when = "b stops short of a", public = true },
    { WALL, segment(point(2, 1), point(2, 5)), when = "one wall ends on the other", public = true },
    { WALL, segment(point(0, 3), point(4, 3)), public = true },
    { WALL, segment(point(5, 5), point(5, 1)), when = "one wall ends on the other" },
    { WALL, segment(point(1, -1), point(1, 3)), when = "one wall ends on the other" },
    { WALL, segment(point(7, -1), point(7, 3)), when = "a stops short of b" },
    { WALL, segment(point(3, 1), point(8, 1)) },
    { WALL, segment(point(5, 1), point(8, 1)) },
    { WALL, segment(point(2, 1.1), point(2, 5)), when = "b stops short of a" },
    { WALL, segment(point(2, 5), point(2, 1.1)), when = "b stops short of a" },
    { WALL, segment(point(1, 0.99), point(5, 1.01)), when = "the walls are nearly parallel" },
    { segment(point(0.1, 0.2), point(0.8, 3.7)), segment(point(0.2, 0.7), point(0.5, 2.2)) },
    { -- Unlike the next, this one shows its rounding when typed in as it is printed.
      segment(ORIGIN, point(3, 1)), segment(point(1.2, 0.4), point(1, 4)),
      when = "rounding leaves a wall a hair short",
    },
    {
      WALL, segment(point(2, 1 + 3e-14), point(2, 5)),
      when = "rounding leaves a wall a hair short",
    },
  },
  generate = function(random)
    local p, u = random:point(FLAT), random:vector(FLAT)
    local function wall(along)
      local start = random:number(0.1, 0.9) + random:pick({ 0, 0, 0, 0, 1, -1 })
      return segment(p - start * along, p + (1 - start) * along)
    end
    return { wall(u), wall(random:apart(u, FLAT)) }
  end,
  kinds = {
    ["the walls are parallel"] = function(a, b)
      return math.abs((a.to - a.from):cross(b.to - b.from).z) < 1e-9
    end,
    ["the walls do not meet"] = function(a, b)
      return intersect(a, b) == nil
    end,
  },
  mistakes = {
    {
      name = "walls taken to be endless",
      say = "That is where the endless lines cross. A wall has ends: check that the crossing lies "
        .. "between them.",
      code = WHEN:format("true"),
    },
    {
      name = "only the first wall checked",
      say = "Your point is always on a, but b may stop short of it. Each wall has a parameter of "
        .. "its own to check.",
      code = WHEN:format("s >= 0 and s <= 1"),
    },
    {
      name = "ends left out",
      say = "A wall that ends exactly on the other does meet it. Let the parameters be 0 or 1 as "
        .. "well.",
      code = WHEN:format("s > 0 and s < 1 and t > 0 and t < 1"),
    },
    {
      name = "second parameter reversed",
      say = "The parameter on b has the wrong sign. Check the order of the vectors in its cross "
        .. "product.",
      code = WHEN:format("s >= 0 and s <= 1 and -t >= 0 and -t <= 1"),
    },
    {
      name = "no allowance for rounding",
      say = "Rounding can push a parameter a hair below 0 or above 1. Allow 1e-9 at each end.",
      code = WHEN:format("s >= 0 and s <= 1 and t >= 0 and t <= 1"),
    },
  },
  alternatives = {
    [[
      function crossing(a, b)
        local function off(p, wall) return (wall.to - wall.from):unit():cross(p - wall.from).z end
        local first, last = off(b.from, a), off(b.to, a)
        if math.abs(first - last) < 1e-6 then return nil end
        if first * last < 1e-12 and off(a.from, b) * off(a.to, b) < 1e-12 then
          return b:at(first / (first - last))
        end
      end
    ]],
  },
  equivalent = {
    {
      change = "without: return nil",
      because = "A function that ends without a return gives nil.",
    },
    {
      change = "return t >= -1e-9 and t < 1 + 1e-9",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "return t > -1e-9 and t <= 1 + 1e-9",
      because = "It differs only exactly at the threshold.",
    },
    {
      change = "if math.abs(turn) <= 1e-9 then",
      because = "It differs only exactly at the threshold.",
    },
  },
}
