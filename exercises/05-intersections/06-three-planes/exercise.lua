return {
  title = "The corner of three planes",
  task = [[
    Three slopes of a hipped roof are the planes `a`, `b` and `c`. Write `corner(a, b, c)`. It
    returns the one point that lies on all three.

    If there is no such point, or there are many, return `nil`. Treat a number nearer to 0 than
    `1e-9` as 0.
  ]],
  call = "corner(a, b, c)",
  example = {
    plane(point(3, 0, 1), vector(0, -1, 2)),
    plane(point(6, 2, 1), vector(1, 0, 2)),
    plane(point(3, 4, 1), vector(0, 1, 2)),
  },
  forbidden = { "intersect", "crossings", "closest" },
  diagram = {
    views = "-20/40 plan",
    given = function(a, b, c)
      -- Endless sheets would hide each other, so each is cut to a roof slope between its creases.
      local function crease(first, second, third)
        local along = first.normal:cross(second.normal):unit()
        return along * (along:dot(third.normal) > 0 and -3 or 3)
      end
      local cornered = math.abs(a.normal:cross(b.normal):dot(c.normal)) > 1e-6
      local apex = cornered and intersect(intersect(a, b), c)
      for _, slope in ipairs({ { "a", a, b, c }, { "b", b, c, a }, { "c", c, a, b } }) do
        local name, this, left, right = table.unpack(slope)
        if apex then
          local u, v = crease(this, left, right), crease(this, right, left)
          local corners = { apex, apex + u, apex + v }
          if math.abs(u.z * v.z) < 1e-9 then -- Beside a level ridge, a slope has four sides.
            corners = { apex, apex + u, apex + u + v, apex + v }
            corners[3] = corners[3] - (u.z * u.z > v.z * v.z and u:project(v) or v:project(u))
          end
          draw(polygon(corners), { fill = true })
          draw_label(apex + (u + v) / 3, name)
        else
          draw(this, { label = name })
        end
      end
    end,
    answer = function(p)
      draw(p, { colour = "blue", weight = "thick", label = "corner" })
    end,
  },
  hints = {
    "Moving along the crease of two planes changes your distance from the third only. So the "
      .. "three distances can be put right one at a time.",
    "The crease of `b` and `c` runs along `b.normal:cross(c.normal)`. If its dot product "
      .. "with `a.normal` is nearly 0, there is no single corner.",
    "Start at any point. Slide along the crease of `b` and `c` to reach `a`, along that of "
      .. "`c` and `a` to reach `b`, and along the last to reach `c`.",
  },
}
