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
      -- Three endless sheets would hide each other, so each shows as a disc, with the creases.
      for _, slope in ipairs({ { "a", a, b }, { "b", b, c }, { "c", c, a } }) do
        local name, this, other = table.unpack(slope)
        draw(circle(this.origin, 0.6, this.normal), { fill = true, label = name })
        local crease = intersect(this, other)
        if crease and crease.kind == "line" then
          draw(crease, "grey thin")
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
