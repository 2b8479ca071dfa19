-- Each part that is reached has changed in its turn, so it joins the names still to follow.
function affected(needs, changed)
  local names, seen = {}, {}
  local to_follow = { changed }
  while #to_follow > 0 do
    local source = table.remove(to_follow)
    for name, wanted in pairs(needs) do
      for _, need in ipairs(wanted) do
        if need == source and not seen[name] then
          seen[name] = true
          table.insert(names, name)
          table.insert(to_follow, name)
        end
      end
    end
  end
  return names
end
