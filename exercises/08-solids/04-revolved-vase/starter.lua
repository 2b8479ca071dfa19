-- Return a hollow vase. This one is solid all through.
function vase(outside, wall)
  local outline = { ORIGIN }
  for _, p in ipairs(outside) do
    table.insert(outline, p)
  end
  table.insert(outline, point(0, 0, outside[#outside].z))
  return revolve(polygon(outline), Z)
end
