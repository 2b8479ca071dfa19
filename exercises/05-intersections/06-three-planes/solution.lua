-- The point where p, sliding along a vector, reaches the plane.
local function slide(p, along, pl)
  local height = (p - pl.origin):dot(pl.normal)
  return p - along * height / along:dot(pl.normal)
end

-- Start on a. A slide along a crease reaches one more plane, without leaving the others.
function corner(a, b, c)
  local crease = a.normal:cross(b.normal)
  if math.abs(crease:dot(c.normal)) < 1e-9 then
    return nil
  end
  local on_two = slide(a.origin, a.normal:cross(c.normal), b)
  return slide(on_two, crease, c)
end
