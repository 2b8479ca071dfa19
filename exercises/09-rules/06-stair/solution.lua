-- The stair is a stack of layers. Each starts one going further on than the one below it.
function stair(well)
  local length, width, height = well:size()
  local count = math.floor(height / 0.15 + 0.5)
  local rise = height / count
  local steps = {}
  for i = 1, count do
    local nose = point((i - 1) * 0.3, 0, (i - 1) * rise)
    table.insert(steps, well.frame * box(nose, point(length, width, i * rise)))
  end
  return steps
end
