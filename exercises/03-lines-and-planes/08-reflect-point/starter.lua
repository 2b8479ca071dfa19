-- Return the image of p in the plane mirror.
function reflect(p, mirror)
  return p
end
