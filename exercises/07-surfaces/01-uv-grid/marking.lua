local function roof(rise, u0, u1, v0, v1)
  return bspline_surface({
    { point(0, 0, 0), point(0, 6, 1) },
    { point(3, 0, rise), point(5, 7, 2) },
    { point(9, 0, 1), point(8, 6, 0) },
  }, { u_knots = { u0, u0, u0, u1, u1, u1 }, v_knots = { v0, v0, v1, v1 } })
end

local script = [[
  function bolts(s, nu, nv)
    local u0, u1, v0, v1 = s:domain()
    local points = {}
    %s
      table.insert(points, s:at(u0 + (u1 - u0) * i / nu, v0 + (v1 - v0) * j / nv))
    end end
    return points
  end
]]

return {
  cases = {
    { roof(5, 0, 1, 0, 1), 3, 3, public = true },
    { roof(4, 0, 180, 0, 10), 1, 1, when = "there is only one step each way", public = true },
  },
  generate = function(random)
    local u0, v0 = random:integer(-5, 5), random:integer(-5, 5)
    local u1, v1 = u0 + random:integer(1, 9), v0 + random:integer(1, 9)
    return { roof(random:number(2, 8), u0, u1, v0, v1), random:integer(1, 6), random:integer(1, 6) }
  end,
  count = 10,
  kinds = {
    ["both domains start at 0"] = function(s)
      local u0, _, v0 = s:domain()
      return u0 == 0 and v0 == 0
    end,
  },
  mistakes = {
    {
      name = "first edges left out",
      say = "Two edges have no bolts. A row of 4 steps has 5 corners: the first is at step 0.",
      code = script:format("for i = 1, nu do for j = 1, nv do"),
    },
    {
      name = "counts swapped",
      say = "Your grid is turned round: nu counts the steps of u, and nv those of v.",
      code = script:format("nu, nv = nv, nu for i = 0, nu do for j = 0, nv do"),
    },
  },
  alternatives = {
    script:format("for j = nv, 0, -1 do for i = 0, nu do"),
    [[
      function bolts(s, nu, nv)
        local u0, u1, v0, v1 = s:domain()
        local points = {}
        for _, u in ipairs(series(u0, u1, nu + 1)) do
          for _, p in ipairs(s:isocurve("u", u):divide(nv)) do table.insert(points, p) end
        end
        return points
      end
    ]],
    [[
      function bolts(s, nu, nv)
        local u0, u1, v0, v1 = s:domain()
        local points = {}
        for j = nv, 0, -1 do
          local rib = s:isocurve("v", v0 + (v1 - v0) * j / nv)
          for i = 0, nu do table.insert(points, rib:at(u0 + (u1 - u0) * i / nu)) end
        end
        return points
      end
    ]],
  },
}
