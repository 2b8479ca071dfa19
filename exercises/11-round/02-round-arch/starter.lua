-- Return the stones of the arch and its two jambs. So far, a flat lintel spans the opening.
function arch(panel, ring, stones)
  local levels = split(panel, "z", { "~1", ring })
  local jambs = split(levels[1], "x", { ring, "~1", ring })
  return { levels[2], jambs[1], jambs[3] }
end
