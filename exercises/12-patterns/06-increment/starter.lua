-- Return the floors, each a little higher, more turned and smaller than the last.
function tower(plan, count, height, twist)
  return { plan, translation(Z * height) * plan }
end
