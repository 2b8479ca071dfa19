-- Return the tapered shaft with its cap. So far, it is a plain block.
function obelisk(plan, height, taper, cap)
  return extrude(plan, height * Z)
end
