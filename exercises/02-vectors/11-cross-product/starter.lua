-- Two edges are made for you. So far, every pane faces straight up.
function facing(a, b, c)
  local u = b - a
  local v = c - a
  return vector(0, 0, 1)
end
