-- This points the right way. Scale it until its shadow is u.
function rafter(u, v)
  return v
end
