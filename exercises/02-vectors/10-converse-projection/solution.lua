-- Shadows scale with what casts them. If one v casts a negative shadow, the rafter turns round.
function rafter(u, v)
  local shadow_of_v = v:dot(u:unit())
  return v * (u:length() / shadow_of_v)
end
