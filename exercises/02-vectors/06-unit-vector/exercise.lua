return {
  title = "Step towards a target",
  task = [[
    A boom is `reach` metres long. Its foot is at `p`, and it points straight at `target`. Write
    `boom_tip(p, target, reach)`, which returns the point at its tip.

    `reach` is 0 or more, and the tip may be past the target. If `p` and `target` are the same
    point, there is no direction: return `p`.
  ]],
  call = "boom_tip(p, target, reach)",
  example = { point(1, 1), point(9, 7), 4 },
  forbidden = { "unit", "normal", "frame" },
  diagram = {
    given = function(p, target, reach)
      draw(segment(p, target), "grey dashed")
      if reach > 0 then
        local flat = p.z == 0 and target.z == 0
        draw(flat and circle(p, reach) or sphere(p, reach), "grey thin")
      end
      draw(p, { label = "p" })
      draw(target, { label = "target" })
    end,
    answer = function(tip, p)
      draw(tip, "blue thick")
      draw(segment(p, tip), "blue thick")
    end,
  },
  hints = {
    "`target - p` points the right way, but has the wrong length. Make it 1 long first.",
    "Divide the vector by its `:length()`, multiply by `reach`, and make that move from `p`.",
    "Before you divide, deal with the odd case: `if length == 0 then return p end`.",
  },
}
