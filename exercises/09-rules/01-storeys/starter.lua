-- Return the ground storey, the equal storeys and the attic, from the bottom up.
function storeys(mass, ground, height)
  local sizes = { ground, "~1" }
  return split(mass, "z", sizes)
end
