-- Return the inner rim and the outer rim. So far, both are just the cell's edge.
function rims(middle, edge, waist, flare)
  local inner, outer = {}, {}
  for _, p in ipairs(edge) do
    table.insert(inner, p)
    table.insert(outer, p)
  end
  return polygon(inner), polygon(outer)
end
