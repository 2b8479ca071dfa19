return {
  title = "Loft a boat's hull",
  task = [[
    `stern` is a polygon in the plane x = 0, hanging below the origin. Write
    `hull(stern, length, n)`. It returns a solid, lofted with straight lines over `n` ribs and
    then to the bow, which is the point `(length, 0, 0)`.

    The ribs are at equal steps of `t`, which is 0 at the first and would be 1 at the bow. Each is
    a stretched copy of `stern`, at `x = t * length`:

    ```text
    y times  (1 - t) * (1 + 2 * t)
    z times  1 - t ^ 3
    ```
  ]],
  call = "hull(stern, length, n)",
  example = {
    polygon({
      point(0, -1.6, 0),
      point(0, -1.2, -1.1),
      point(0, 0, -1.7),
      point(0, 1.2, -1.1),
      point(0, 1.6, 0),
    }),
    10,
    6,
  },
  diagram = {
    views = "305/12 plan front",
    given = function(stern, length)
      draw(stern, { label = "stern" })
      draw(point(length, 0, 0), { label = "bow" })
    end,
    answer = function(boat)
      draw(boat, { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Count `i` from 0 to `n - 1`, and let `t` be `i / n`. The bow comes after the loop.",
    "`scaling(1, wide, deep)` stretches the stern. A `translation` then moves it along x.",
  },
}
