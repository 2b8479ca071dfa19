local script = [[
  function rod(p, q, width, depth)
    local side = vector(p.y - q.y, q.x - p.x)
    side = side:length() < 1e-6 and Y or side:unit()
    local w, d = side * width, (q - p):cross(side):unit() * depth
    local corner = p - (w + d) / 2
    %s
    return extrude(polygon({ corner, corner + w, corner + w + d, corner + d }), q - p)
  end
]]

return {
  cases = {
    { ORIGIN, point(5, 0, 0), 0.4, 1, when = "the timber is level", public = true },
    { point(1, 2, 0), point(1, 2, 4), 0.4, 1, when = "the timber is upright", public = true },
    { point(1, 2, 5), point(1, 2, 1), 1, 0.5, when = "the timber hangs straight down" },
    { ORIGIN, point(0, 0.05, 4), 0.4, 1, when = "the timber is nearly upright" },
  },
  generate = function(random)
    local p = random:point()
    return { p, p + random:apart(Z), random:number(0.2, 0.6), random:number(0.8, 1.5) }
  end,
  count = 10,
  mistakes = {
    {
      name = "an edge from p to q",
      say = "One of your timber's edges runs from p to q. Its centre line should.",
      code = script:format("corner = p"),
    },
    {
      name = "width and depth swapped",
      say = "Your timber lies on its side. It is the width that is level.",
      code = script:format("w, d = w:unit() * depth, d:unit() * width corner = p - (w + d) / 2"),
    },
  },
  alternatives = { script:format(""), script:format("p, q = q, p corner = p - (w + d) / 2") },
  equivalent = {
    {
      change = "local across = (along):cross(Z)",
      because = "a half turn about its length leaves the timber as it was",
    },
    { change = "if across:length() <= 1e-9 then", because = "no case is exactly on the threshold" },
    {
      change = "local timber = box(point(along:length(), width / 2, depth / 2), "
        .. "point(0, -width / 2, -depth / 2))",
      because = "a box is the same from either corner",
    },
  },
}
