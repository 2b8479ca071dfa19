function storeys(mass, ground, height)
  local attic = 2
  local room = mass:size("z") - ground - attic
  local count = math.max(1, math.floor(room / height + 0.5))
  local sizes = { ground }
  for _ = 1, count do
    table.insert(sizes, "~1")
  end
  table.insert(sizes, attic)
  return split(mass, "z", sizes)
end
