local function all_placed(names, placed)
  for _, name in ipairs(names) do
    if not placed[name] then
      return false
    end
  end
  return true
end

-- Place whatever is ready, again and again. What is never ready is waiting on a cycle.
function order(needs)
  local names, placed = {}, {}
  local before
  while #names ~= before do
    before = #names
    for name, wanted in pairs(needs) do
      if not placed[name] and all_placed(wanted, placed) then
        placed[name] = true
        table.insert(names, name)
      end
    end
  end
  for name in pairs(needs) do
    if not placed[name] then
      return nil
    end
  end
  return names
end
