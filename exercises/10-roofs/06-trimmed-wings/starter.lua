function farmhouse(p, q, r, width)
  -- These leave a notch at the outer corner.
  local a = wing(p, q, { width = width })
  local b = wing(r, q, { width = width })
  return roofscape({ a, b })
end
