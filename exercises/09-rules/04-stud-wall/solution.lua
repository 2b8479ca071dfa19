function framing(wall, timber, spacing)
  local layers = split(wall, "z", { timber, "~1", timber })
  -- The centres of the end studs are each half a timber in from the ends.
  local gaps = math.ceil((wall:size("x") - timber) / spacing)
  local sizes = { timber }
  for _ = 1, gaps do
    table.insert(sizes, "~1")
    table.insert(sizes, timber)
  end
  local timbers = alternate(split(layers[2], "x", sizes), { "stud", false })
  table.insert(timbers, layers[1])
  table.insert(timbers, layers[3])
  return timbers
end
