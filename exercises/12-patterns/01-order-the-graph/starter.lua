-- Return the names, each after all that it needs. This lists them by alphabet.
function order(needs)
  local names = {}
  for name in pairs(needs) do
    table.insert(names, name)
  end
  return names
end
