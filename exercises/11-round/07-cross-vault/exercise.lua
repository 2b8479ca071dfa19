return {
  title = "A cross vault",
  task = [[
    Write `vault(radius, length)`. Return one solid or a list of them: only the space that they
    fill counts.

    Two half barrels of that length and inner radius, 0.3 thick, spring from the ground. They cross
    at the origin, along x and y. Two upright diagonal planes divide the plan into quarters. Each
    barrel keeps only the two quarters that its own axis runs through.

    Add ribs under the groins. In each quarter, they are the layer 0.2 deep just inside the barrel,
    wherever it is within 0.15 of a diagonal plane.
  ]],
  call = "vault(radius, length)",
  example = { 1.7, 6 },
  united = true,
  diagram = {
    views = "300/30 bottom",
    given = function(_, length)
      local reach = length / 2
      draw(segment(point(-reach, -reach), point(reach, reach)), "grey centre thin")
      draw(segment(point(-reach, reach), point(reach, -reach)), "grey centre thin")
    end,
    answer = function(parts)
      draw(union(parts), { colour = "blue", fill = true })
    end,
  },
  hints = {
    "Build the quarter round +x, and turn it four times. In the frame `rotation(Z, -45)`, that "
      .. "quarter is where x and y are both more than 0.",
    "In that frame, x and y are also the distances from the two diagonal planes. So one rib has "
      .. "x from 0 to 0.15, and the other has y.",
    "The quarter is three solids: `within(barrel(radius, radius + 0.3), quarter)`, and "
      .. "`barrel(radius - 0.2, radius)` within each of the two strips.",
  },
}
