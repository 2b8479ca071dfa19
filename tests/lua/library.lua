-- The standard functions that Monge replaces behave as Lua's manual says, and in a fixed order.

local function keys_by(iterate, t)
  local keys = {}
  for key in iterate(t) do
    keys[#keys + 1] = tostring(key)
  end
  return table.concat(keys, " ")
end

local function by_next(t)
  return next, t
end

for _, iterate in ipairs({ pairs, by_next }) do
  local old, young = { 1 }, { 2 }
  local t = { "a", "b", z = 1, b = 1, [7] = 1, [-1.5] = 1, [false] = 1, [young] = 1, [old] = 1 }
  assert(keys_by(iterate, t) == "1 2 false -1.5 7 b z {1} {2}", keys_by(iterate, t))
  local visits = 0
  for key in iterate(t) do
    t[key], t.z, visits = nil, nil, visits + 1
  end
  assert(visits == 8 and next(t) == nil)
end
local custom = setmetatable({}, {
  __pairs = function()
    return ipairs({ 5, 6 })
  end,
})
assert(keys_by(pairs, custom) == "1 2")

for size = 0, 40 do
  local list = {}
  for i = 1, size do
    list[i] = { key = math.random(5), place = i }
  end
  table.sort(list, function(a, b)
    return a.key < b.key
  end)
  for i = 2, size do
    local a, b = list[i - 1], list[i]
    assert(a.key < b.key or a.key == b.key and a.place < b.place)
  end
  assert(#list == size)
end

assert(("ab"):rep(3, "-") == "ab-ab-ab" and ("x"):rep(0) == "" and ("x"):rep(-1, "-") == "")
assert(("%5.1f%% %s"):format(2, { X }) == "  2.0% {vector(1, 0, 0)}")
assert(not pcall(string.format, "%p", {}))
assert(tostring(-0.0 * X) == "vector(0, 0, 0)" and "at " .. ORIGIN == "at point(0, 0, 0)")

print("checked")
