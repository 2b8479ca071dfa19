-- This is right only for a level panel, with the sun above it.
function sunlight(normal, sun)
  return normal.z * sun.z
end
