-- Post i has i - 1 gaps before it.
function posts(n, gap)
  for i = 1, n do
    draw(point((i - 1) * gap, 0))
  end
end
