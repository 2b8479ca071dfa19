-- Each part stands one column to the right of the last thing that it needs.
local function lay_out(needs)
  local columns, rows, places = {}, {}, {}
  local function column(name)
    if not columns[name] then
      columns[name] = 0
      for _, need in ipairs(needs[name]) do
        columns[name] = math.max(columns[name], column(need) + 1)
      end
    end
    return columns[name]
  end
  for name in pairs(needs) do
    local at = column(name)
    rows[at] = (rows[at] or 0) + 1
    places[name] = point(4.5 * at, 6 * rows[at] + at % 2)
  end
  return places
end

return {
  title = "Follow a change downstream",
  task = [[
    Write `affected(needs, changed)`. As before, `needs` holds the list of parts that each part is
    made from. This time there are no cycles. `changed` is the name of one part.

    Return the names of the parts to compute again: those that need `changed`, directly or through
    others. List each once, in any order, and leave out `changed` itself. If there are none,
    return `{}`.
  ]],
  call = "affected(needs, changed)",
  example = {
    {
      height = {},
      site = {},
      grid = { "site" },
      eaves = { "height" },
      paving = { "grid" },
      posts = { "grid", "eaves" },
      beams = { "posts" },
    },
    "height",
  },
  forbidden = { "graph" },
  diagram = {
    given = function(needs, changed)
      local places = lay_out(needs)
      for name, place in pairs(places) do
        draw(place, { label = name })
        for _, need in ipairs(needs[name]) do
          local link = place - places[need]
          local gap = link:unit() * 1.1
          draw(link - 2 * gap, { from = places[need] + gap, colour = "grey" })
        end
      end
      draw(circle(places[changed], 1), "orange thick")
    end,
    answer = function(names, needs)
      local places = lay_out(needs)
      for _, name in ipairs(names) do
        draw(circle(places[name], 1), "blue thick")
      end
    end,
  },
  hints = {
    "First find the parts whose lists hold `changed`. Each of those has now changed too.",
    "Keep a list of names still to follow, which starts as `{ changed }`. Take one off with "
      .. "`table.remove`, and look for the parts that need it.",
    "Add each part that you find to the result and to the names still to follow. A table `seen` "
      .. "stops you from adding it twice.",
  },
}
