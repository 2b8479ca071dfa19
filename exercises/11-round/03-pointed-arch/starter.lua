-- Return the opening. So far it has only its straight part, at the height for a round arch.
function doorway(panel, e)
  local w = panel:size("x") / 2
  local below = split(panel, "z", { "~1", w })[1]
  return below
end
