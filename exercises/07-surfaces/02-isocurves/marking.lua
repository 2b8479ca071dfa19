local function shell(rise, u0, u1, v0, v1)
  return bspline_surface({
    { point(0, 0, 0), point(-1, 3, 2), point(0, 7, 1) },
    { point(4, -1, 2), point(4, 4, rise), point(5, 8, 4) },
    { point(9, 0, 1), point(9, 3, 3), point(8, 7, 0) },
  }, { u_knots = { u0, u0, u0, u1, u1, u1 }, v_knots = { v0, v0, v0, v1, v1, v1 } })
end

local script = [[
  function ribs(s, u, v, n)
    local u0, u1, v0, v1 = s:domain()
    local a, b = {}, {}
    %s
      table.insert(a, s:at(u0 + (u1 - u0) * i / n, v))
      table.insert(b, s:at(u, v0 + (v1 - v0) * i / n))
    end
    return %s
  end
]]
local both = "{ polyline(a), polyline(b) }"

return {
  cases = {
    { shell(6, 0, 180, -5, 5), 60, 2, 5, public = true },
    { shell(7, 0, 1, 0, 1), 0, 1, 3, when = "the lamp is at a corner" },
  },
  generate = function(random)
    local u0, v0 = random:integer(-5, 5), random:integer(-5, 5)
    local u1, v1 = u0 + random:integer(1, 9), v0 + random:integer(1, 9)
    local s = shell(random:number(5, 9), u0, u1, v0, v1)
    return { s, random:number(u0, u1), random:number(v0, v1), random:integer(3, 7) }
  end,
  count = 10,
  mistakes = {
    {
      name = "first piece missing",
      say = "Each rib stops short of one edge. A polyline of n pieces has n + 1 corners.",
      code = script:format("for i = 1, n do", both),
    },
    {
      name = "n corners",
      say = "Your ribs have one piece too few: n counts the pieces, not the corners.",
      code = script:format("n = n - 1 for i = 0, n do", both),
    },
  },
  alternatives = { script:format("for i = n, 0, -1 do", both) },
}
