local function script(first, carried)
  return ([[
    function carry(points, up)
      local frames, old, y = {}, nil, nil
      for i = 1, #points - 1 do
        local x = (points[i + 1] - points[i]):unit()
        if i == 1 then y = %s else y = %s end
        frames[i] = frame(points[i], x, y)
        old, y = x, frames[i].y_axis
      end
      return frames
    end
  ]]):format(first, carried)
end

-- A mirror in the mitre between two pieces does to y just what the smallest turn does.
local MITRE = "y - 2 * y:project(old + x)"

return {
  cases = {
    { { ORIGIN, point(3, 0), point(5, 2), point(8, 1) }, Z, when = "it is level", public = true },
    {
      { ORIGIN, point(2, 0), point(5, 0), point(7, 1, 2) },
      Z,
      when = "the rail runs straight on",
      public = true,
    },
    { { ORIGIN, point(3, 0, 4) }, Z, when = "there is only one piece" },
    { { ORIGIN, point(2, 0), point(2, 0, 3), point(2, 2, 4) }, Z, when = "a piece is vertical" },
    { { ORIGIN, point(0.1, 0), point(0.2, 0.02, 0.03) }, Z, when = "the pieces are short" },
  },
  generate = function(random)
    local points, step = { random:point() }, random:vector()
    local up = random:apart(step)
    for i = 2, random:integer(3, 6) do
      points[i] = points[i - 1] + step
      step = random:apart(step)
    end
    return { points, up }
  end,
  count = 16,
  mistakes = {
    {
      name = "every frame from up",
      say = "You build every frame from up, which twists the rail. Use up once, and get each "
        .. "later frame from the one before.",
      code = script("up:cross(x)", "up:cross(x)"),
    },
    {
      name = "y squared up, not turned",
      say = "You keep the old y and square it to the new x. That adds a little twist at each "
        .. "joint. Give y the same turn that x makes.",
      code = script("up:cross(x)", "y"),
    },
    {
      name = "upside down",
      say = "Your frames are upside down: the first z points away from up. Check the order of "
        .. "the cross product.",
      code = script("x:cross(up)", MITRE),
    },
  },
  alternatives = {
    script("up:cross(x)", MITRE),
    [[
      function carry(points, up)
        local x = (points[2] - points[1]):unit()
        local z, frames = (up - up:project(x)):unit(), {}
        for i = 1, #points - 1 do
          local onward = (points[i + 1] - points[i]):unit()
          x, z = onward, reflection(plane(ORIGIN, x + onward)) * z
          frames[i] = frame(points[i], x, z:cross(x), z)
        end
        return frames
      end
    ]],
  },
  equivalent = {
    { change = "if hinge:length() >= 1e-9 then", because = "no case is exactly at the threshold" },
    { change = "if hinge:length() > 0 then", because = "a tiny hinge comes with a tiny turn" },
  },
}
