return {
  title = "Lift a roof over a tree",
  task = [[
    Write `columns(feet, tree, reach)`. It returns a list of upright segments, one from each of the
    `feet`, which are on the ground. The point `tree` is where the roof must be, just over the
    treetop.

    Let `d` be a foot's distance from the tree *in plan*. At `reach` or further, its column is 3
    high. Nearer in, it gains a share of the way from 3 up to `tree.z`:

    ```text
    share = (1 + cos(180 * d / reach)) / 2
    ```
  ]],
  call = "columns(feet, tree, reach)",
  example = { series(point(0, 0), point(20, 0), 11), point(9, 0, 7), 7 },
  diagram = {
    views = "front",
    given = function(feet, tree, reach)
      local foot = point(tree.x, tree.y)
      draw(feet, "grey")
      draw(tree, { colour = "green", label = "tree" })
      draw({ segment(foot, tree - 2 * Z), circle(tree - 1.2 * Z, 0.8, Y) }, "green")
      draw_dimension(foot, foot + X * reach, { offset = -Z, label = "reach" })
    end,
  },
  hints = {
    "Measure from each foot to the place on the ground under the tree.",
    "Beyond the reach the cosine would rise again. Hold `d` at `reach` with `math.min`.",
    "The height is `remap(share, 0, 1, 3, tree.z)`.",
  },
}
