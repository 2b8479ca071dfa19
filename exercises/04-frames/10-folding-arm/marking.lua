local function each_link(step)
  return ([[
    function arm(base, links)
      local f, joints, swings, dips = base, { base.origin }, 0, 0
      for i, link in ipairs(links) do
        local swing, dip = rotation(Z, link.swing), rotation(Y, link.dip)
        local reach = translation(link.length * X)
        swings, dips = swings + link.swing, dips + link.dip
        %s
        joints[i + 1] = f.origin
      end
      return joints
    end
  ]]):format(step)
end

local function link(swing, dip, length)
  return { swing = swing, dip = dip, length = length }
end

return {
  cases = {
    { WORLD, { link(90, 0, 2), link(90, 0, 1) }, when = "no link dips", public = true },
    { WORLD, { link(0, -90, 2), link(90, 0, 1) }, when = "a link stands upright", public = true },
    { translation(Z), { link(30, -45, 2) }, when = "there is one link" },
    { translation(vector(1, 2, 3)), {}, when = "there are no links" },
    { frame(point(0, 0, 2), Y, Z), { link(30, 20, 2), link(-60, 10, 1) }, when = "base is tilted" },
  },
  generate = function(random)
    local base, links = random:frame({ degenerate = true }), {}
    for i = 1, random:integer(1, 5) do
      links[i] = link(random:integer(-120, 120), random:integer(-90, 90), random:number(1, 4))
    end
    return { base, links }
  end,
  count = 24,
  kinds = {
    ["there is one link"] = function(_, links)
      return #links == 1
    end,
  },
  mistakes = {
    {
      name = "angles added",
      say = "You add up the swings and the dips. Once a link has dipped, the next swing is about a "
        .. "tilted axis, so the angles do not add. Carry the whole frame from link to link.",
      code = each_link([[
        f = frame(f.origin, base.x_axis, base.y_axis)
          * rotation(Z, swings) * rotation(Y, dips) * reach
      ]]),
    },
    {
      name = "moves about the world's axes",
      say = "Your moves use the world's axes. A move on the left of a frame does that; one on its "
        .. "right uses the frame's own.",
      code = each_link("f = reach * dip * swing * f"),
    },
    {
      name = "dipped before swinging",
      say = "Each link dips before it swings. Moves about a frame's own axes happen from left to "
        .. "right.",
      code = each_link("f = f * dip * swing * reach"),
    },
    {
      name = "reached before turning",
      say = "Each link goes forward before it turns, so every bend comes one joint late. Moves "
        .. "about a frame's own axes happen from left to right.",
      code = each_link("f = f * reach * swing * dip"),
    },
    {
      name = "every link from the base",
      say = "Every link starts from the base. Each should start where the one before it ended.",
      code = each_link("f = base * swing * dip * reach"),
    },
    {
      name = "never bends",
      say = "Your arm runs straight along the world's X. At each joint the frame must swing and "
        .. "dip, and then go along its own x axis.",
      code = each_link("f = reach * f"),
    },
  },
  alternatives = {
    each_link([[
      f = rotation(line(f.origin, f.z_axis), link.swing) * f
      f = rotation(line(f.origin, f.y_axis), link.dip) * f
      f = translation(f.x_axis * link.length) * f
    ]]),
  },
}
