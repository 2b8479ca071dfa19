-- Return the stem, and all the segments of the two smaller columns on its tip.
function branches(foot, v, angle, levels)
  return { segment(foot, foot + v) }
end
