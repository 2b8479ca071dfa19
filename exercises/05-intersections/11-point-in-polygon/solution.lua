-- Walk east from p. Each side crossed leads in or out, and the walk ends outside.
function inside(p, plot)
  local corners = plot.points
  local within = false
  local a = corners[#corners]
  for _, b in ipairs(corners) do
    if (a.y > p.y) ~= (b.y > p.y) then
      local t = (p.y - a.y) / (b.y - a.y)
      if segment(a, b):at(t).x > p.x then
        within = not within
      end
    end
    a = b
  end
  return within
end
