-- Keep the target between two inputs, and halve the gap until it no longer matters.
function seek(measure, target, low, high)
  local under, over = low, high
  if measure(low) > measure(high) then
    under, over = high, low
  end
  if target < measure(under) or target > measure(over) then
    return nil
  end
  while math.abs(over - under) > 1e-9 do
    local middle = (under + over) / 2
    if measure(middle) < target then
      under = middle
    else
      over = middle
    end
  end
  return under
end
