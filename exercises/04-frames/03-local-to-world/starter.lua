-- Return p and aim in world coordinates. So far they are still local.
function spotlight(f, p, aim)
  return p, aim
end
