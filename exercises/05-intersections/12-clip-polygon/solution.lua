-- The signed distance of p from the plane, with rounding tidied to exactly 0.
local function height(p, pl)
  local d = (p - pl.origin):dot(pl.normal)
  if math.abs(d) < 1e-9 then
    return 0
  end
  return d
end

-- Go round the sides. Keep each corner that is not in front, and add one at each crossing.
function clip(panel, roof)
  local corners, kept = panel.points, {}
  local a = corners[#corners]
  for _, b in ipairs(corners) do
    local from, to = height(a, roof), height(b, roof)
    if from * to < 0 then
      table.insert(kept, segment(a, b):at(from / (from - to)))
    end
    if to <= 0 then
      table.insert(kept, b)
    end
    a = b
  end
  if #kept < 3 then
    return nil
  end
  return polygon(kept)
end
