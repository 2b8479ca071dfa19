local function asking(question)
  return ([[
    function crown(p, width, depth)
      if p.y < 0 then return 2 elseif %s then return 1 else return 3 end
    end
  ]]):format(question)
end

return {
  cases = {
    { point(4, -0.5), 8, 6, when = "p is south of the courtyard", public = true },
    { point(8.5, 3), 8, 6, when = "p is east of the courtyard", public = true },
    { point(8, 2), 8, 6, when = "p is on the edge", public = true },
    { point(-0.5, 3), 8, 6, when = "p is west of the courtyard" },
    { point(4, 6.5), 8, 6, when = "p is north of the courtyard" },
    { point(0, 2), 8, 6, when = "p is on the edge" },
    { point(3, 0), 8, 6, when = "p is on the edge" },
    { point(3, 6), 8, 6, when = "p is on the edge" },
    { ORIGIN, 5, 9, when = "p is on the edge" },
    { point(-2, -2), 8, 6, when = "p is south of the courtyard" },
    { point(11, -1), 8, 6, when = "p is south of the courtyard" },
    { point(10, 0), 8, 6, when = "p is east of the courtyard" },
    { point(0.5, 8.5), 5, 9 },
  },
  generate = function(random)
    local p = point(random:integer(-3, 12), random:integer(-3, 12))
    return { p, random:integer(4, 10), random:integer(4, 10) }
  end,
  count = 24,
  kinds = {
    ["p is on the edge"] = function(p, width, depth)
      local within = p.x >= 0 and p.x <= width and p.y >= 0 and p.y <= depth
      return within and (p.x == 0 or p.x == width or p.y == 0 or p.y == depth)
    end,
    ["p is in the courtyard"] = function(p, width, depth)
      return p.x >= 0 and p.x <= width and p.y >= 0 and p.y <= depth
    end,
  },
  mistakes = {
    {
      name = "the edge left out",
      say = "A tree on the edge counts as in the courtyard. < and > leave out the equal case.",
      code = asking("p.x > 0 and p.x < width and p.y > 0 and p.y < depth"),
    },
    {
      name = "or for and",
      say = "Trees outside are taken to be inside. With or, one yes is enough; to be in the "
        .. "courtyard, every answer must be yes.",
      code = asking("p.x >= 0 or p.x <= width or p.y <= depth"),
    },
    {
      name = "the west side forgotten",
      say = "A tree west of the courtyard is taken to be inside. There, p.x is below 0.",
      code = asking("p.x <= width and p.y <= depth"),
    },
    {
      name = "the north side forgotten",
      say = "A tree north of the courtyard is taken to be inside. Ask about p.y as well as p.x.",
      code = asking("p.x >= 0 and p.x <= width"),
    },
    {
      name = "the courtyard never chosen",
      say = "A tree in the courtyard gets 3, and should get 1. Ask whether p is inside, before "
        .. "you settle for 3.",
      code = asking("false"),
    },
  },
  alternatives = {
    [[
      function crown(p, width, depth)
        size = 1.0
        if p.x < 0 or p.x > width then size = 3 end
        if not (p.y <= depth) then size = 3 end
        if 0 > p.y then size = 2 end
        return size
      end
    ]],
    [[
      function crown(p, width, depth)
        if math.abs(p.x - width / 2) <= width / 2 and math.abs(p.y - depth / 2) <= depth / 2 then
          return 1
        end
        return p.y < 0 and 2 or 3
      end
    ]],
  },
}
