local function copy_with(design, name, value)
  local copy = { [name] = value }
  for key, old in pairs(design) do
    copy[key] = old
  end
  return copy
end

-- Each name multiplies the designs so far by the number of its different values.
function combine(recordings)
  local designs = { {} }
  for name in pairs(recordings[1]) do
    local grown, seen = {}, {}
    for _, recording in ipairs(recordings) do
      local value = recording[name]
      if not seen[value] then
        seen[value] = true
        for _, design in ipairs(designs) do
          table.insert(grown, copy_with(design, name, value))
        end
      end
    end
    designs = grown
  end
  return designs
end
