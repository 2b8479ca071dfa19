function ridge(span, eaves, rise)
  return point(span / 2, 0, eaves + rise)
end
