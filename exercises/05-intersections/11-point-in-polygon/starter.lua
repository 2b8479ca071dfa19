-- Return true if p is inside the polygon plot, and false if not.
function inside(p, plot)
  local corners = plot.points
  return false
end
