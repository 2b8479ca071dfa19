return {
  title = "A folding arm",
  task = [[
    A lamp's arm starts at the frame `base`. For each `link` in the list `links`, the frame:

    1. turns by `link.swing` about its own z axis;
    2. then by `link.dip` about its own y axis, as that now lies;
    3. then goes `link.length` along its own x axis.

    Write `arm(base, links)`. It returns a list of points in order: the origin of `base`, then the
    end of each link. Angles are as for `rotation`, so a negative dip lifts the arm.
  ]],
  call = "arm(base, links)",
  example = {
    translation(vector(1, 1)),
    {
      { swing = 20, dip = -65, length = 3 },
      { swing = 0, dip = 55, length = 3 },
      { swing = 50, dip = 50, length = 2 },
    },
  },
  ordered = true,
  diagram = {
    views = "iso front plan",
    given = function(base)
      draw(base, { label = "base" })
      draw(base * circle(ORIGIN, 0.7), "grey thin")
    end,
    answer = function(joints)
      for i, joint in ipairs(joints) do
        draw(joint, "blue")
        if i > 1 and joints[i - 1] ~= joint then
          draw(segment(joints[i - 1], joint), "blue thick")
        end
      end
    end,
  },
  hints = {
    "Keep one frame, `f`, and change it for each link. Its origin is the joint.",
    "A move about the frame's own axes goes on the right: `f = f * move`.",
    "Multiply `f` by a `rotation` about `Z`, one about `Y` and a `translation` along `X`, in that "
      .. "order from left to right.",
  },
}
