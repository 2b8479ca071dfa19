-- Return only the panels that are too warped. So far, this returns them all.
function warped(s, nu, nv, limit)
  local found = {}
  for _, panel in ipairs(s:panels(nu, nv)) do
    table.insert(found, panel)
  end
  return found
end
