-- So far, this returns the far corner of the first panel.
function panel_centre(corner, u, v, column, row)
  return corner + u + v
end
