-- A cubic's velocity at an end is 3 times its leg there.
function blend(a, b)
  local from, to = a[#a], b[1]
  local leaving = (#a - 1) * (from - a[#a - 1])
  local arriving = (#b - 1) * (b[2] - to)
  return { from, from + leaving / 3, to - arriving / 3, to }
end
