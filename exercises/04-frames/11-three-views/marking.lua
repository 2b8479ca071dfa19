local function views(front, plan, side)
  return ([[
    function three_views(points, gap)
      local front, plan, side = {}, {}, {}
      for i, p in ipairs(points) do
        front[i], plan[i], side[i] = point(%s), point(%s), point(%s)
      end
      return front, plan, side
    end
  ]]):format(front, plan, side)
end

return {
  cases = {
    { { point(1, 2, 3), point(3, 1, 2) }, 5, public = true },
    { { point(2, 1, 0), point(2, 1, 3) }, 4, when = "the rail is upright", public = true },
    { { ORIGIN, point(3, 0), point(3, 2) }, 4, when = "the rail lies on the ground" },
    { { point(-1, -2, -3), point(2, -1, 1) }, 8, when = "some coordinates are negative" },
  },
  generate = function(random)
    return { random:points(random:integer(2, 6), { size = 5 }), random:integer(11, 20) }
  end,
  count = 20,
  mistakes = {
    {
      name = "views left standing",
      say = "Your front and side views are still standing upright. Lay them on the sheet: a height "
        .. "goes up the page, and every z ends as 0.",
      code = views("p.x, 0, p.z", "p.x, p.y + gap", "gap, p.y, p.z"),
    },
    {
      name = "depth kept",
      say = "Your views face the right way, but they still have depth. On the sheet every z is 0.",
      code = views("p.x, p.z, -p.y", "p.x, p.y + gap, p.z", "p.y + gap, p.z, p.x"),
    },
    {
      name = "side view on its side",
      say = "Your side view lies on its side. Heights go up the page, level with those of the "
        .. "front view.",
      code = views("p.x, p.z", "p.x, p.y + gap", "p.z + gap, p.y"),
    },
    {
      name = "side seen from the west",
      say = "Your side view is seen from the west, so it is mirrored. Seen from the east, Y runs "
        .. "to the right.",
      code = views("p.x, p.z", "p.x, p.y + gap", "gap - p.y, p.z"),
    },
    {
      name = "no gap",
      say = "Your three views lie on top of each other. The plan belongs above the front view, and "
        .. "the side view to its right.",
      code = views("p.x, p.z", "p.x, p.y", "p.y, p.z"),
    },
    {
      name = "three plans",
      say = "All three of your views are plans, in the same place. The front and side views should "
        .. "show heights, and each view has its own part of the sheet.",
      code = views("p.x, p.y", "p.x, p.y", "p.x, p.y"),
    },
  },
  alternatives = {
    [[
      function three_views(points, gap)
        local function seen(right, up, shift)
          return translation(shift) * scaling(1, 1, 0) * frame(ORIGIN, right, up):inverse() * points
        end
        return seen(X, Z, 0 * X), seen(X, Y, gap * Y), seen(Y, Z, gap * X)
      end
    ]],
  },
}
