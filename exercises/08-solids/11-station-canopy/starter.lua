-- The centre line of one rib. It arches from the origin out towards x and y.
local function make_spine(radius)
  local centre = vector(radius * cos(22.5), -radius * sin(22.5))
  return frame(ORIGIN, X + Y, Z) * arc(ORIGIN + centre, radius, 157.5, 90)
end

-- A rib of six straight pieces, which tapers to half its size.
local function make_rib(spine, size)
  local section = polygon({ point(0, size, 0), point(0, -size, 0), point(0, 0, -2 * size) })
  return sweep(spine:steady_frame(0) * section, polyline(spine:divide(6)), { scale = 0.5 })
end

-- Return all the ribs, and all the thin members. So far, there is one rib under a bare pane.
function station(radius, bars, nx, ny)
  local spine = make_spine(radius)
  local rib = make_rib(spine, radius / 50)
  local tip = spine.to
  local hub, peak = point(0, 0, tip.z), point(tip.x, 0, tip.z + radius / 4)

  local valley, ridge = segment(hub, tip), segment(hub, peak)
  return { rib }, { valley, ridge }
end
