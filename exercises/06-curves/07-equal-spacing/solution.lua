-- The t that lies a given length along c, found by halving.
local function find_t(c, wanted)
  local low, high = 0, 1
  for _ = 1, 20 do
    local middle = (low + high) / 2
    if c:length(0, middle) < wanted then
      low = middle
    else
      high = middle
    end
  end
  return low
end

function posts(c, n)
  local bay = c:length() / n
  local points = {}
  for i = 0, n do
    table.insert(points, c:at(find_t(c, i * bay)))
  end
  return points
end
