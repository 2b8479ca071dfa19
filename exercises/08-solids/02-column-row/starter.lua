-- Return n columns, each turned to face along the row. So far, there is one, and it is not turned.
function colonnade(column, from, to, n)
  return { translation(from - ORIGIN) * column }
end
