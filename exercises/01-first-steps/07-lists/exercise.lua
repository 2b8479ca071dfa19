local function draw_joined(points)
  draw(points, "blue thick")
  for i = 2, #points do
    draw(segment(points[i - 1], points[i]), "blue")
  end
end

return {
  title = "Turn heights into a roof line",
  task = [[
    Masts stand in a row along the x axis, `gap` apart, with the first at the origin. The list
    `heights` says how tall each one is.

    Write `mast_tops(heights, gap)`. It **returns** a list of the points at their tops, in the same
    order. Height is z, and y is 0. No masts give an empty list.
  ]],
  call = "mast_tops(heights, gap)",
  example = { { 3, 5, 2, 4, 3 }, 2.5 },
  ordered = true,
  diagram = {
    views = "front",
    given = function(heights, gap)
      draw(segment(point(-gap / 2, 0), point((#heights - 0.5) * gap, 0)), "grey")
      for i, height in ipairs(heights) do
        local foot = point((i - 1) * gap, 0)
        draw(segment(foot, foot + height * Z), { label = tostring(height) })
      end
    end,
    answer = draw_joined,
  },
  hints = {
    "Between the empty list and `return`, write a loop that adds one point for each height.",
    "`for i, height in ipairs(heights) do` gives you each mast's place in the row, and its height.",
    "In the loop, use `table.insert(tops, point(x, 0, height))`. Find x as you did for the posts.",
  },
}
