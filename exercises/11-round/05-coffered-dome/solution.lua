local function coffer(panel)
  local strip = split(panel, "angle", { "~1", "~3", "~1" })[2]
  local middle = split(strip, "altitude", { "~1", "~3", "~1" })[2]
  return split(middle, "radius", { 0.3, "~1" })[1]
end

function apse(radius, across, up)
  local shell = scope("spherical", ORIGIN, {
    radius = { radius, radius + 0.5 },
    angle = { 0, 180 },
    altitude = { 0, 72 },
  })
  local panels = tile(tile(shell, "angle", 180 / across), "altitude", 72 / up)
  return subtract(shell, apply(panels, coffer))
end
