-- Return a list of rows, each a list of the points where its seats stand.
function seats(rows, places, radius, sweep)
  return { { polar(radius, 0), polar(radius, sweep) } }
end
