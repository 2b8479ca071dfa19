-- Return the two plates and the studs between them.
function framing(wall, timber, spacing)
  local layers = split(wall, "z", { timber, "~1" })
  return { layers[1] }
end
