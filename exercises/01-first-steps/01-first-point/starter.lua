-- First east, then north.
draw(point(1, 1))
