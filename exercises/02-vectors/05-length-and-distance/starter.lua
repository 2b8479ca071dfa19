-- So far, this measures only how far east or west the cable goes.
function cable_length(p, q)
  return math.abs(q.x - p.x)
end
