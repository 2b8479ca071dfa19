-- A pointed slab, 0.2 thick, with its middle at x. It springs at z = 2.
local function lancet(x, w, e)
  local top = 2 + math.sqrt(w * w + 2 * w * e)
  return pointed_arch(box(point(x - w, 0, 0), point(x + w, 0.2, top)), e).opening
end

function tracery(w, e, bar)
  local plate = lancet(0, w + bar, e)
  local light = lancet(w / 2, w / 2 - bar, e / 2)
  local r = (w + e) / 2
  local eye = (4 * r ^ 2 - e ^ 2) / (6 * r)
  local centre = point(0, 0, 2 + math.sqrt((r + eye) ^ 2 - r ^ 2))
  local hole = cylinder(centre, centre + 0.2 * Y, eye - bar)
  return subtract(plate, light, translation(-w * X) * light, hole)
end
