-- Return the ridge. So far, this returns the top of the left side.
function ridge(span, eaves, rise)
  return point(0, 0, eaves)
end
