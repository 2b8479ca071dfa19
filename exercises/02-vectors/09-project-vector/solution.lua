-- The dot product says how many times v fits into the shadow, once v's own size is divided out.
function project(u, v)
  local share = u:dot(v) / v:dot(v)
  return share * v
end
