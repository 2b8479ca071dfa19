local function wire(points, style)
  for i, p in ipairs(points) do
    draw(p, style)
    if i > 1 and points[i - 1] ~= p then
      draw(segment(points[i - 1], p), style)
    end
  end
end

return {
  title = "Three views on one sheet",
  task = [[
    A handrail runs through the list `points`. Write `three_views(points, gap)`, which returns
    three lists: its front view, plan and side view. Each has a point for every one in `points`, in
    the same order, on a sheet where z is 0.

    | View | Right | Up | Origin drawn at |
    |---|---|---|---|
    | Front | X | Z | (0, 0) |
    | Plan | X | Y | (0, gap) |
    | Side | Y | Z | (gap, 0) |
  ]],
  call = "three_views(points, gap)",
  returns = 3,
  ordered = true,
  example = { { point(1, 1, 0.5), point(4, 1, 2), point(4, 3.5, 2.5), point(2, 3.5, 4) }, 6 },
  diagram = {
    views = "plan",
    given = function(points, gap)
      local reach = gap * 0.8
      local corners = { front = ORIGIN, plan = point(0, gap), side = point(gap, 0) }
      for name, corner in pairs(corners) do
        draw(polyline({ corner + reach * X, corner, corner + reach * Y }), "grey thin")
        draw_label(corner + vector(reach / 2, -0.06 * gap), name)
      end
      -- The fourth quarter of the sheet holds a pictorial sketch of the rail itself.
      local sketch = frame(point(gap, gap * 1.1), 0.7 * X, vector(0.35, 0.25), 0.7 * Y)
      local seen = sketch * points
      wire(seen, "black")
      for i, p in ipairs(points) do
        if p.z ~= 0 then
          draw(segment(seen[i], sketch * point(p.x, p.y)), "grey thin dotted")
        end
      end
      draw_label(point(gap * 1.4, gap * 0.94), "the rail")
    end,
    answer = function(views)
      for i = 1, 3 do
        wire(views[i], "blue")
      end
      for i, p in ipairs(views[1]) do
        for _, other in ipairs({ views[2][i], views[3][i] }) do
          if other ~= p then
            draw(segment(p, other), "grey thin dashed")
          end
        end
      end
    end,
  },
  hints = {
    "Each view keeps two of a point's three coordinates. They become x and y on the sheet.",
    "In the front view, a height goes up the page: `p.z` becomes the sheet's y.",
    "The front view of `p` is `point(p.x, p.z)`. The other two are made likewise, with `gap` "
      .. "added to one coordinate.",
  },
}
