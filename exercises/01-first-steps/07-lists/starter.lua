function mast_tops(heights, gap)
  local tops = {}
  -- Add a point to tops for each height.

  return tops
end
