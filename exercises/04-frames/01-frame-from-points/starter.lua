-- Return the panel's frame. So far it stands at a, but has the world's axes.
function panel_frame(a, b, c)
  return frame(a, X, Y, Z)
end
