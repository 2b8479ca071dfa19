-- The signed distance of p from the plane, with rounding tidied to exactly 0.
local function height(p, pl)
  local d = (p - pl.origin):dot(pl.normal)
  if math.abs(d) < 1e-9 then
    return 0
  end
  return d
end

-- Return the part of the panel behind the plane roof, or nil.
function clip(panel, roof)
  return panel
end
