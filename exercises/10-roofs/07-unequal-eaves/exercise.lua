return {
  title = "A porch under the eaves",
  task = [[
    A porch runs into a hall whose eaves are 4 high. The starter makes both wings. Write
    `porch_roof(width, eave, overhang)`. It returns a list of the porch's two roof faces, in
    either order, with their overhangs.

    If the porch's `eave` is lower than the hall's, its roof runs on under the hall's overhang, and
    stops at the hall's wall or roof. Otherwise it stops where it meets the hall's roof, overhang
    included.
  ]],
  call = "porch_roof(width, eave, overhang)",
  example = { 5, 2.8, 0.7 },
  forbidden = { "roofscape" },
  diagram = {
    views = "-55/35 side",
    given = function(width, eave, overhang)
      local hall = wing(point(-6, 0), point(6, 0), { width = 10, eave = 4, overhang = overhang })
      local porch = wing(point(0, -9), ORIGIN, { width = width, eave = eave })
      draw(union(hall, porch), "grey thin")
      draw({ hall.roofs[1].outline, hall.roofs[2].outline }, "grey thin")
    end,
    answer = function(faces)
      for _, face in ipairs(faces) do
        draw(region(face).outline, "blue thick")
      end
    end,
  },
  hints = {
    "Start from `porch.outer`, and subtract the hall. The roofs are the faces of what is left "
      .. "that look upward.",
    "Subtract `hall.mass` when the porch's eave is the lower, and `hall.outer` when it is not.",
    "Go through `left:faces()`, and keep each face whose `normal.z` is more than 0.1.",
  },
}
