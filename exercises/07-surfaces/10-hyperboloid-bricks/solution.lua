function rims(middle, edge, waist, flare)
  local axis = middle - ORIGIN
  local radius = axis:length()
  local inner, outer = {}, {}
  for _, p in ipairs(edge) do
    local direction = (p - ORIGIN):unit()
    local g = direction:angle(axis)
    local a = (flare * cos(g)) ^ 2 - sin(g) ^ 2
    local b = -2 * flare ^ 2 * radius * cos(g)
    local c = (flare * radius) ^ 2 + waist ^ 2
    local root = math.sqrt(b ^ 2 - 4 * a * c)
    table.insert(inner, ORIGIN + direction * (-b - root) / (2 * a))
    table.insert(outer, ORIGIN + direction * (-b + root) / (2 * a))
  end
  return polygon(inner), polygon(outer)
end
