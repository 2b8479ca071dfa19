-- Return the whole scroll as one clothoid curve. So far, it is only the start of one curl.
function scroll(eye, radius, shrink, n)
  local pegs = { ORIGIN, eye + radius * Y, eye + radius * shrink * X }
  return clothoid(pegs)
end
