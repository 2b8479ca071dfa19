function mast_tops(heights, gap)
  local tops = {}
  for i, height in ipairs(heights) do
    table.insert(tops, point((i - 1) * gap, 0, height))
  end
  return tops
end
