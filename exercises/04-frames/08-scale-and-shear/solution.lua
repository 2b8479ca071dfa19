-- Stretch before leaning, or the stretch would change the lean.
function reshape(foot, wide, tall, lean)
  local back = translation(foot - ORIGIN)
  local stretch = scaling(wide, wide, tall)
  local slant = shear("x", "z", lean)
  return back * slant * stretch * back:inverse()
end
