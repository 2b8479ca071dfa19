return {
  title = "Catch the sun",
  task = [[
    A solar panel faces along `normal`, and `sun` points towards the sun. Both are unit vectors.

    Write `sunlight(normal, sun)`. It returns the share of full sunlight that the panel catches:
    their dot product, or 0 if that is negative, because the sun is then behind the panel.

    Work it out from x, y and z. The drawing shows your number as a bar along the normal.
  ]],
  call = "sunlight(normal, sun)",
  example = { vector(-0.28, 0, 0.96), vector(0.6, 0, 0.8) },
  forbidden = { "dot", "angle", "project" },
  diagram = {
    views = "front side",
    given = function(normal, sun)
      draw(circle(ORIGIN, 0.5, normal), "grey")
      draw(normal, { label = "normal" })
      draw(sun, { colour = "orange", label = "sun" })
    end,
    answer = function(share, normal, sun)
      local top = ORIGIN + share * normal
      draw(top, "blue thick")
      draw(segment(ORIGIN, top), "blue thick")
      draw(segment(top, ORIGIN + sun), "grey thin dashed")
    end,
  },
  hints = {
    "The dot product is three products added together. The starter has the last of them.",
    "Multiply x by x, y by y and z by z, and keep the total in a variable.",
    "Then choose: if the total is below 0, return 0. Otherwise return the total.",
  },
}
