-- The first move is written last, nearest to whatever the frame will place.
function mount(spot, heading, tilt)
  local tip = rotation(X, tilt)
  local turn = rotation(Z, heading)
  local slide = translation(spot - ORIGIN)
  return slide * turn * tip
end
