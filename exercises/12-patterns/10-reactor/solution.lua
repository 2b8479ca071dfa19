-- Each column measures its own distance from the tree, and turns that into a height.
function columns(feet, tree, reach)
  local trunk = point(tree.x, tree.y)
  return collect(feet, function(foot)
    local d = math.min(distance(foot, trunk), reach)
    local share = (1 + cos(180 * d / reach)) / 2
    return segment(foot, foot + Z * remap(share, 0, 1, 3, tree.z))
  end)
end
