-- This draws two posts, whatever n is. Use a loop to draw n of them.
function posts(n, gap)
  draw(point(0, 0))
  draw(point(gap, 0))
end
