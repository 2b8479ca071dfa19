-- Return "left", "right" or "on".
function side(l, p)
  return "on"
end
