local ROOF = [[
  function roof(path, count, span, rise)
    local g = graph()
    g:input("count", count)
    g:input("span", span)
    g:input("rise", rise)
    g:node("ribs", { "count", "span", "rise" }, function(n, w, h)
      return collect(path:steady_frames(n - 1), function(station)
        return curve(function(s) return station * point(0, -s * w / 2, %s * (1 - s * s)) end, -1, 1)
      end)
    end)
    g:node("lattice", { "ribs" }, function(ribs)
      local bars = {}
      for i = 2, #ribs do
        local a, b = ribs[i - 1]:%s(4), ribs[i]:%s(4)
        for j = 1, 4 do
          table.insert(bars, segment(a[j], b[j + 1]))
          table.insert(bars, segment(b[j], a[j + 1]))
        end
      end
      return bars
    end)
    return g
  end
]]

local function roof(height, divide)
  return ROOF:format(height, divide, divide)
end

return {
  cases = {
    { bezier({ ORIGIN, point(6, 0) }), 2, 4, 3, when = "there are two ribs", public = true },
    { arc(ORIGIN, 10, 0, 90), 4, 5, 2 },
  },
  count = 3,
  generate = function(random)
    local path = bezier({ ORIGIN, point(8, random:number(-5, 5)), point(16, random:number(-5, 5)) })
    return { path, random:integer(2, 3), random:number(3, 7), random:number(2, 5) }
  end,
  mistakes = {
    {
      name = "ribs half as high",
      say = "Your ribs reach half the rise. A Bézier curve does not pass through its middle point.",
      code = roof("h / 2", "divide"),
    },
    {
      name = "joints at equal lengths",
      say = "Your joints are equally spaced along each rib. They should be equally spaced across "
        .. "the span, as seen in plan.",
      code = roof("h", "divide_by_length"),
    },
    {
      name = "rise fixed at its first value",
      say = "Your ribs stay as they were when the rise is set. List it among their needs, and use "
        .. "the value that the node's function receives.",
      code = roof("rise", "divide"),
    },
  },
  alternatives = { roof("h", "divide") },
  equivalent = {
    {
      change = "table.insert(bars, segment(cell[3], cell[1]))",
      because = "a segment is the same from either end",
    },
    {
      change = "table.insert(bars, segment(cell[4], cell[2]))",
      because = "a segment is the same from either end",
    },
  },
}
