-- Return the names of all the parts downstream of the changed one.
function affected(needs, changed)
  return { changed }
end
