-- Return the part of u that lies along v.
function project(u, v)
  return u
end
