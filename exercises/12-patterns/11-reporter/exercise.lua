local members = {}
for i, height in ipairs({ 2.1, 2.9, 3.8, 4.2, 3.9, 3.1, 1.8, 2.2, 1.9 }) do
  members[i] = segment(point(i, 0), point(i, height))
end

return {
  title = "Report a cutting list",
  task = [[
    Write `schedule(members, step)`. `members` is a list of segments. Round the length of each to
    the nearest multiple of `step`. None is halfway between two, or shorter than `step`.

    Return one row for each rounded length that occurs, from the shortest to the longest. A row
    is a table like `{ length = 2.5, count = 4 }`. With no members, return `{}`.
  ]],
  call = "schedule(members, step)",
  example = { members, 1 },
  ordered = true,
  diagram = {
    given = function(all)
      draw(all)
    end,
    answer = function(rows)
      local x, y = 1, -5.5
      for _, row in ipairs(rows) do
        draw_label(point(x, y - 0.8), ("%g of %g"):format(row.count, row.length))
        for _ = 1, math.min(row.count, 50) do
          draw(segment(point(x, y), point(x, y + row.length)), "blue thick")
          x = x + 0.6
        end
        x = x + 1.8
      end
    end,
  },
  hints = {
    "Turn each length into a whole number of steps. `math.floor(x + 0.5)` is the whole number "
      .. "nearest to `x`.",
    "Count in a table, with that whole number as the key: `counts[n] = (counts[n] or 0) + 1`.",
    "Make a row for each entry of `pairs(counts)`, then sort the rows by their lengths.",
  },
}
