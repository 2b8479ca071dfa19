view("plan")
local path = polyline({ point(0, 8), point(30, 0), point(60, 8) })
for _, strip in ipairs(mitred_offset(path, 15)) do
  local rows = split(extrude(strip, 3 * Z), "y", { "~1", 2, "~1" })
  draw(rows[2], "blue fill")
  draw(tile({ rows[1], rows[3] }, "x", 9))
end
