return {
  title = "A Doric column",
  task = [[
    Write `column(shaft, capital, abacus, base, neck, side)`. It returns one solid that stands on
    the origin, in three parts. The first three inputs are their heights, from the bottom up.

    - The shaft is round, and narrows from radius `base` to radius `neck`.
    - The capital is round, and widens from `neck` until it is just as wide as the abacus.
    - The abacus is a square slab, `side` by `side`, centred and square to the axes.
  ]],
  call = "column(shaft, capital, abacus, base, neck, side)",
  example = { 5, 0.5, 0.4, 0.7, 0.5, 1.8 },
  diagram = {
    views = "front 300/15",
    given = function(shaft, capital, abacus, _, _, side)
      local z = 0
      for i, height in ipairs({ shaft, capital, abacus }) do
        local label = ({ "shaft", "capital", "abacus" })[i]
        draw_dimension(point(side, 0, z), point(side, 0, z + height), { label = label })
        z = z + height
      end
    end,
    answer = function(stone)
      draw(stone, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Name the heights where the parts meet. Each part starts where the one below it ends.",
    "The capital is a `frustum` too. Its top radius is half of `side`.",
    "The abacus is a `box` from `-side / 2` to `side / 2` in x and y. Return the `union` of all.",
  },
}
