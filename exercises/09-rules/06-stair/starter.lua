-- Return a stair that climbs to the top of the well. So far it has one step.
function stair(well)
  local length, width, height = well:size()
  return { well.frame * box(ORIGIN, point(length, width, 0.15)) }
end
