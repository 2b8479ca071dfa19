return {
  title = "Name the parts of a portal frame",
  task = [[
    `portal(span, height)` returns a graph of the right shape, but nobody else can use it. Name its
    parts for their roles, and leave the shape alone.

    - Inputs: `span`, `height` (of the posts), and `pitch`, which starts at 30.
    - Nodes: `posts` and `rafters` (two segments each), and `ridge` (a point).

    The check reads those nodes by name: at `first`, then after it sets each input in turn
    (`wider`, `taller`, `steeper`).
  ]],
  call = "portal(span, height)",
  probe = [[
    function(portal, span, height)
      local g, has, seen = portal(span, height), {}, {}
      if not pcall(graph().names, g) then
        error("portal should return its graph. End it with: return g", 0)
      end
      for _, name in ipairs(g:names()) do
        has[name] = true
      end
      local function read(stage, input, value)
        if has[input] then
          g:set(input, value)
        end
        seen[stage] = {}
        for _, name in ipairs({ "posts", "rafters", "ridge" }) do
          seen[stage][name] = has[name] and g:get(name) or nil
        end
      end
      read("first")
      read("wider", "span", span + 2)
      read("taller", "height", height + 1)
      read("steeper", "pitch", 45)
      return seen
    end
  ]],
  example = { 6, 3 },
  diagram = {
    views = "front",
    given = function(span)
      draw(segment(point(-1, 0), point(3 * span + 10, 0)), "grey")
    end,
    answer = function(seen, span)
      for i, stage in ipairs({ "first", "wider", "steeper" }) do
        local shift = translation(X * ({ 0, span + 2, 2 * span + 6 })[i])
        for _, part in pairs(seen[stage]) do
          draw(shift * part, "blue thick")
        end
        draw_label(shift * point(1, 0, 1), stage)
      end
    end,
  },
  hints = {
    "Work out what each node makes. To see one, add `print(portal(6, 3):get(\"n2\"))` at the end.",
    "A name appears where it is declared, and in the list of each node that needs it. Change both.",
    "The 30 is the pitch. Add `g:input(\"pitch\", 30)`, list it among the needs of the ridge, and "
      .. "give that node's function one more argument.",
  },
}
