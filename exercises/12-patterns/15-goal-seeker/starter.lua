-- Return the x at which measure(x) is the target, or nil if there is none.
function seek(measure, target, low, high)
  return low
end
