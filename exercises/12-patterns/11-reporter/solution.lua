-- Whole numbers of steps make safe keys: lengths that round alike share one row.
function schedule(members, step)
  local rows, row_for = {}, {}
  for _, member in ipairs(members) do
    local steps = math.floor(member:length() / step + 0.5)
    if not row_for[steps] then
      row_for[steps] = { length = steps * step, count = 0 }
      table.insert(rows, row_for[steps])
    end
    row_for[steps].count = row_for[steps].count + 1
  end
  table.sort(rows, function(a, b)
    return a.length < b.length
  end)
  return rows
end
