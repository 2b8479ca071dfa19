draw(point(4, 3))
