-- Return 13 points along the base, raised to the shape of f.
function profile(f, low, high, base, rise)
  return series(base.from, base.to, 13)
end
