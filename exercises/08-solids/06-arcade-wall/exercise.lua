return {
  title = "An arcade wall",
  task = [[
    Write `arcade(bays, storeys, thickness)`. It returns one solid: a wall from the origin to
    `point(4 * bays + 1, thickness, 3 * storeys + 2)`, with an arched opening right through it
    in every bay of every storey.

    An opening is a rectangle 2 wide and 1 high, under a half circle of radius 1. The first has
    its lower left corner at x = 1.5, z = 1. They repeat every 4 along x, and every 3 up. If you
    draw the half circle in straight pieces, use eight or more of one length.
  ]],
  call = "arcade(bays, storeys, thickness)",
  example = { 3, 2, 0.8 },
  diagram = {
    views = "295/15 front",
    given = function()
      draw(point(1.5, 0, 1), { label = "(1.5, 0, 1)" })
    end,
    answer = function(wall)
      draw(wall, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Make one opening first: a box, and a cylinder along y whose lower half is inside the box.",
    "The cylinder's axis is at x = 2.5, z = 2. Make both parts longer than the wall is thick.",
    "Collect `translation(vector(4 * i, 0, 3 * j)) * opening` in a list, counting from 0, and "
      .. "subtract it. As a check, `arcade(10, 10, 0.4):volume()` is about 382.37.",
  },
}
