-- Return the hull over n ribs. So far, the stern is its only rib.
function hull(stern, length, n)
  return loft({ stern, point(length, 0, 0) })
end
