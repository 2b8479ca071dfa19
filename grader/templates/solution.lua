-- Start at p, and go a third of the way along the beam.
function post(p, q)
  return p + (q - p) / 3
end
