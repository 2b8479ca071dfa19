-- Going back d normals reaches the mirror, and as far again reaches the image.
function reflect(p, mirror)
  local d = (p - mirror.origin):dot(mirror.normal)
  return p - 2 * d * mirror.normal
end
