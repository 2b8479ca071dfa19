for i, name in ipairs({ "G0", "G1" }) do
  local joint = point(11 * i - 6, 3)
  local before, after = joint - 3 * X, joint + (i == 1 and vector(1, -3) or 2 * X)
  draw(bezier({ joint + vector(-4, -3), before, joint }), "thick")
  draw(bezier({ joint, after, joint + vector(4, -3) }), "blue thick")
  draw(polyline({ before, joint, after }), "orange dashed")
  draw({ before, after }, "orange")
  draw(joint, { label = name })
end
