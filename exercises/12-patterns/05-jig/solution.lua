-- The truss is drawn flat along x. The jig alone knows where it stands and how it slopes.
function truss(a, b, bays, depth)
  local jig = frame(a, b - a, Z)
  local bay = (b - a):length() / bays
  local members = {}
  for i = 1, bays do
    local left, right = point((i - 1) * bay, 0), point(i * bay, 0)
    local peak = point((i - 0.5) * bay, depth)
    table.insert(members, segment(left, right))
    table.insert(members, segment(left, peak))
    table.insert(members, segment(peak, right))
    if i < bays then
      table.insert(members, segment(peak, peak + X * bay))
    end
  end
  return jig * members
end
