-- Return the whole column. So far, there is a shaft that does not narrow.
function column(shaft, capital, abacus, base, neck, side)
  return cylinder(ORIGIN, point(0, 0, shaft), base)
end
