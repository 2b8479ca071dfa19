return {
  title = "Choose a tree",
  task = [[
    A courtyard reaches `width` east and `depth` north of the origin. Write
    `crown(p, width, depth)`. It returns the radius of the tree to plant at the point `p`:

    - **1** in the courtyard, or on its edge;
    - **2** anywhere further south (y below 0), to let the sun in;
    - **3** everywhere else.
  ]],
  call = "crown(p, width, depth)",
  example = { point(5, 3), 8, 6 },
  diagram = {
    views = "plan",
    given = function(p, width, depth)
      draw(polygon({ ORIGIN, point(width, 0), point(width, depth), point(0, depth) }))
      draw(segment(point(-3, 0), ORIGIN), "dashed")
      draw(segment(point(width, 0), point(width + 3, 0)), "dashed")
      draw_label(point(1, 1), "1: courtyard")
      draw_label(point(width / 2, -1), "2: south")
      draw_label(point(-2.5, depth / 2), "3: elsewhere")
      draw(p, { label = "p" })
    end,
    answer = function(radius, p)
      draw(circle(p, radius), "blue thick")
    end,
  },
  hints = {
    "There are three results, so you need `if`, `elseif` and `else`. The starter has two of them.",
    "`p` is in the courtyard when `p.x` is from 0 to `width` **and** `p.y` is from 0 to `depth`.",
    "Add an `elseif` with four questions joined by `and`. It starts `p.x >= 0 and p.x <= width`.",
  },
}
