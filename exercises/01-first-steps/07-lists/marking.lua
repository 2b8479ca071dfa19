local function looping(body)
  return ([[
    function mast_tops(heights, gap)
      local tops = {}
      for i, height in ipairs(heights) do %s end
      return tops
    end
  ]]):format(body)
end

return {
  cases = {
    { { 2, 6, 4 }, 3, public = true },
    { { 4 }, 2, when = "there is only one mast", public = true },
    { {}, 2, when = "there are no masts" },
    { { 3, 3, 3, 3 }, 1.5, when = "the masts are all the same height" },
  },
  generate = function(random)
    local heights = {}
    for i = 1, random:integer(2, 8) do
      heights[i] = random:number(1, 9)
    end
    return { heights, random:integer(2, 16) / 4 }
  end,
  count = 12,
  mistakes = {
    {
      name = "starts one gap along",
      say = "Every top is one gap too far east. The first mast has no gap before it.",
      code = looping("table.insert(tops, point(i * gap, 0, height))"),
    },
    {
      name = "height given as y",
      say = "Your points lie on the ground. Height is the third number of a point.",
      code = looping("table.insert(tops, point((i - 1) * gap, height))"),
    },
    {
      name = "returned inside the loop",
      say = "Only the first top is there. return stops the function at once, so it belongs "
        .. "after the end of the loop.",
      code = looping("table.insert(tops, point((i - 1) * gap, 0, height)) return tops"),
    },
    {
      name = "list emptied on each turn",
      say = "Only the last top is there. Make the list once, before the loop, and add to it.",
      code = looping("tops = { point((i - 1) * gap, 0, height) }"),
    },
  },
  alternatives = {
    [[
      function mast_tops(heights, gap)
        x = 0
        for i = 1, #heights do
          heights[i] = point(x, 0, heights[i])
          draw(heights[i])
          x = x + gap
        end
        return heights
      end
    ]],
  },
}
