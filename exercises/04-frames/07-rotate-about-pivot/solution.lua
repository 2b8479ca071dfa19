-- There and back: bring the pivot to the origin, turn, and return it.
function turn(p, pivot, angle)
  local there = translation(ORIGIN - pivot)
  local back = translation(pivot - ORIGIN)
  return back * rotation(Z, angle) * there * p
end
