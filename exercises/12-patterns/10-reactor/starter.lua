-- Return a column for each foot. These take no notice of the tree.
function columns(feet, tree, reach)
  return collect(feet, function(foot)
    return segment(foot, foot + 3 * Z)
  end)
end
