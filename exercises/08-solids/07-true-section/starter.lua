-- Return the cut faces' edges, laid on the ground. These are in the air, and lack their holes.
function template(s, cut)
  local outlines = {}
  for _, face in ipairs(section(s, plane(cut.origin, cut.z_axis))) do
    table.insert(outlines, face.outline)
  end
  return outlines
end
