-- Return just enough trimmed leaves. So far, there is one, and it is not trimmed.
function frit(pane, leaf, spots, share)
  local leaves = { spots[1] * leaf }
  return leaves
end
