function frit(pane, leaf, spots, share)
  local leaves = {}
  for _, spot in ipairs(spots) do
    if pane:covered_area(leaves) >= share * pane:area() then
      break
    end
    for _, piece in ipairs((spot * leaf):clip(pane)) do
      table.insert(leaves, piece)
    end
  end
  return leaves
end
