-- Return one frame that tilts, then turns, then slides. So far it only tilts.
function mount(spot, heading, tilt)
  local tip = rotation(X, tilt)
  return tip
end
