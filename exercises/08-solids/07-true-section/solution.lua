function template(s, cut)
  local lay_flat = cut:inverse()
  local outlines = {}
  for _, face in ipairs(section(s, plane(cut.origin, cut.z_axis))) do
    table.insert(outlines, lay_flat * face.outline)
    for _, hole in ipairs(face.holes) do
      table.insert(outlines, lay_flat * hole)
    end
  end
  return outlines
end
