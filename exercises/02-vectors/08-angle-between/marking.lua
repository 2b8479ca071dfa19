local function returning(angle)
  return ([[
    function corner_angle(corner, a, b)
      local u, v = a - corner, b - corner
      local cosine = u:dot(v) / (u:length() * v:length())
      return %s
    end
  ]]):format(angle)
end

-- Rails that are in line lie along an axis, so that no cosine is rounded past 1.
return {
  cases = {
    { point(1, 1), point(5, 1), point(-2, 4), when = "the angle is over 90", public = true },
    { point(1, 2), point(5, 2), point(-1, 2), when = "the rails are in line", public = true },
    { point(1, 2), point(1, 2, 2), point(1, 2, 4), when = "the rails are in line" },
    { point(1, 1, 1), point(4, 5, 1), point(1, 1, 3), when = "the angle is 90" },
    { ORIGIN, point(0, 3), point(2, 2), when = "the corner is at the origin" },
    { ORIGIN, point(0.02, 0), point(0.01, 0.01, 0.01), when = "the rails are very short" },
  },
  generate = function(random)
    local corner, rail = random:point(), random:vector()
    return { corner, corner + rail, corner + random:apart(rail) }
  end,
  count = 20,
  kinds = {
    ["the angle is over 90"] = function(corner, a, b)
      return (a - corner):dot(b - corner) < 0
    end,
    ["the corner is at the origin"] = function(corner)
      return corner == ORIGIN
    end,
    ["everything is on the ground"] = function(corner, a, b)
      return corner.z == 0 and a.z == 0 and b.z == 0
    end,
  },
  mistakes = {
    {
      name = "the cosine, not the angle",
      say = "That is the cosine of the angle. Go back from the cosine to the angle itself.",
      code = returning("cosine"),
    },
    {
      name = "radians",
      say = "Write plain acos, without math. in front of it.",
      code = returning("math.acos(cosine)"),
    },
    {
      name = "one rail reversed",
      say = "That is 180 minus the angle. One of your vectors points into the corner; both "
        .. "should point away from it.",
      code = returning("acos(-cosine)"),
    },
    {
      name = "lengths not divided out",
      say = "A dot product is a cosine only when both vectors are 1 long.",
      code = returning("acos(u:dot(v))"),
    },
  },
  alternatives = {
    [[
      function corner_angle(corner, a, b)
        local p, q, r = distance(corner, a), distance(corner, b), distance(a, b)
        return acos((p * p + q * q - r * r) / (2 * p * q))
      end
    ]],
    returning("math.deg(math.acos(cosine))"),
    returning("atan2(u:cross(v):length(), u:dot(v))"),
    returning("2 * asin((u:unit() - v:unit()):length() / 2)"),
  },
}
