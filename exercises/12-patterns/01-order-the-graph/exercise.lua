-- Names in a row. A link arches over the row if it runs forwards, and hangs under it if not.
local function draw_row(names, needs, y, colour)
  local places = {}
  for i, name in ipairs(names) do
    places[name] = point(4 * i, y)
    draw(places[name], { colour = colour, label = name })
  end
  for _, name in ipairs(names) do
    for _, need in ipairs(needs[name]) do
      local from, to = places[need], places[name]
      if from and from ~= to then
        local gap = to - from
        draw(arc(from, from + gap / 2 + Y * gap.x / 6, to), gap.x > 0 and colour or "red dashed")
      end
    end
  end
end

return {
  title = "Put a model in order",
  task = [[
    Write `order(needs)`. Under the name of each part of a model, the table `needs` lists the parts
    that it is made from. Every part has a list, perhaps `{}`.

    Return a list of all the names, once each, with every part after all that it needs. Any such
    order will do. If a cycle rules out all, return `nil`.

    The diagram has the parts by alphabet above, and in order below. A link hangs under its row if
    a part comes too soon.
  ]],
  call = "order(needs)",
  example = {
    {
      beams = { "posts" },
      grid = { "site" },
      posts = { "grid" },
      roof = { "beams", "site" },
      site = {},
    },
  },
  forbidden = { "graph" },
  ordered = true,
  accept = function(names, expected, needs)
    if expected == nil then
      return names == nil, "These parts have a cycle, so no order works. Return nil."
    elseif type(names) ~= "table" then
      return false, "These parts have no cycle, so return a list of their names."
    end
    local placed = {}
    for _, name in ipairs(names) do
      if not needs[name] then
        return false, "Your list holds something that is not the name of a part."
      elseif placed[name] then
        return false, ("'%s' is in your list twice."):format(name)
      end
      for _, need in ipairs(needs[name]) do
        if not placed[need] then
          return false, ("'%s' needs '%s', which does not come before it."):format(name, need)
        end
      end
      placed[name] = true
    end
    for name in pairs(needs) do
      if not placed[name] then
        return false, ("'%s' is missing from your list."):format(name)
      end
    end
    return true
  end,
  diagram = {
    given = function(needs)
      local names = {}
      for name in pairs(needs) do
        table.insert(names, name)
      end
      draw_row(names, needs, 9, "black")
    end,
    answer = function(names, needs)
      draw_row(names, needs, 0, "blue")
    end,
  },
  hints = {
    "A part is ready when all that it needs has been placed. Which parts are ready at the start?",
    "Keep a table `placed`. Go through `pairs(needs)`, and add each part that is ready and not "
      .. "yet placed. One pass may not be enough.",
    "Repeat the pass until one adds nothing. If a part is still not placed then, it is waiting "
      .. "on a cycle.",
  },
}
