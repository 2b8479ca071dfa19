-- There are three slips here. Let the messages lead you to them.
function shelter(width, depth)
  local south_west = point(0, 0)
  local north_west = point(0, depth
  local north_east = point(widht, depth)
  local south_east = point(width, 0)
  draw(segment(south_west, north_west))
  draw(segment(north_west, north_east))
  draw(segment(north_east, width))
end
