local function whole(course)
  return tile(course, "x", 1.2)
end

local function staggered(course)
  local shares = { "~1" }
  for _ = 2, #whole(course) do
    table.insert(shares, "~2")
  end
  table.insert(shares, "~1")
  return split(course, "x", shares)
end

local function bond(wall)
  return alternate(tile(wall, "z", 0.5), { whole, staggered })
end

function rampart(length, radius, height)
  local straight = box(point(-length, -radius, 0), point(0, 0.5 - radius, height))
  local curved = scope("cylindrical", ORIGIN, {
    radius = { radius - 0.5, radius },
    angle = { -90, 90 },
    z = { 0, height },
  })
  return apply({ straight, curved }, bond)
end
