function arch(panel, ring, stones)
  local radius = panel:size("x") / 2
  local below = split(panel, "z", { "~1", radius })[1]
  local jambs = split(below, "x", { ring, "~1", ring })
  local upright = frame(below:spot(0.5, 1, 1), panel.frame.x_axis, panel.frame.z_axis)
  local head = scope("cylindrical", upright, {
    radius = { radius - ring, radius },
    angle = { 0, 180 },
    z = { 0, panel:size("y") },
  })
  return flatten({ tile(head, "angle", 180 / stones), jambs[1], jambs[3] })
end
