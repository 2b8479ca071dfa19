function shelter(width, depth)
  local south_west = point(0, 0)
  local north_west = point(0, depth)
  local north_east = point(width, depth)
  local south_east = point(width, 0)
  draw(segment(south_west, north_west))
  draw(segment(north_west, north_east))
  draw(segment(north_east, south_east))
end
