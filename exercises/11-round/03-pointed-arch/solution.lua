function doorway(panel, e)
  local w = panel:size("x") / 2
  local rise = math.sqrt(w * w + 2 * w * e)
  local below = split(panel, "z", { "~1", rise })[1]
  local along, up = panel.frame.x_axis, panel.frame.z_axis

  local function drum(offset)
    local centre = below:spot(0.5, 1, 1) + along * offset
    return scope("cylindrical", frame(centre, along, up), {
      radius = { 0, w + e },
      angle = { 0, 180 },
      z = { 0, panel:size("y") },
    })
  end

  return union(below, within(drum(-e), drum(e)))
end
