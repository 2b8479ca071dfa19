local pane = polygon({ ORIGIN, point(4, 0), point(4, 3), point(0, 3) })
local leaf = polygon({ point(-1, 0), point(-0.3, -0.6), point(1.4, 0), point(-0.3, 0.6) })
local a, b = translation(vector(1.5, 1.1)), translation(vector(1.7, 1.3))
local edge, away = translation(vector(3.6, 2.1)), translation(vector(9, 1))

local script = [[
  function frit(pane, leaf, spots, share)
    local whole, trimmed, sum, n = {}, {}, 0, 0
    while n < #spots and %s / pane:area() < share do
      n = n + 1
      local piece = pane:clip(spots[n] * leaf)[1]
      if piece then
        whole[#whole + 1], trimmed[#trimmed + 1] = spots[n] * leaf, piece
        sum = sum + piece:area()
      end
    end
    return %s
  end
]]

return {
  cases = {
    { pane, leaf, { a, b, edge }, 0.2, when = "leaves overlap", public = true },
    { pane, leaf, { a, edge }, 0, when = "the share is 0", public = true },
    { pane, leaf, { away, edge, a, b }, 0.15, when = "a leaf misses the pane" },
    { pane, leaf, { a, edge }, 0.9, when = "the spots run out" },
  },
  generate = function(random)
    local spots = {}
    for i = 1, 10 do
      -- The odd offsets keep even the roundest choices from just touching an edge.
      local p = vector(random:number(0, 3.8) + 0.0713, random:number(0, 2.8) + 0.0937)
      spots[i] = translation(p) * rotation(Z, random:number(0, 360))
    end
    return { pane, leaf, spots, random:number(0.2, 0.5) }
  end,
  count = 6,
  mistakes = {
    {
      name = "areas added up",
      say = "You stop too soon. Where leaves overlap, the glass under them counts only once.",
      code = script:format("sum", "trimmed"),
    },
    {
      name = "leaves not trimmed",
      say = "Those are the right leaves, but some hang over the edge. Trim each to the pane.",
      code = script:format("pane:covered_area(whole)", "whole"),
    },
  },
  alternatives = { script:format("pane:covered_area(whole)", "trimmed") },
}
