-- Return "right", "left" or "flat".
function hand(f)
  return "right"
end
