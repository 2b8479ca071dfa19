-- A pointed slab, 0.2 thick, with its middle at x. It springs at z = 2.
local function lancet(x, w, e)
  local top = 2 + math.sqrt(w * w + 2 * w * e)
  return pointed_arch(box(point(x - w, 0, 0), point(x + w, 0.2, top)), e).opening
end

-- Return the plate with its three openings.
function tracery(w, e, bar)
  local plate = lancet(0, w + bar, e)
  return plate
end
