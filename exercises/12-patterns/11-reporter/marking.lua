local SCHEDULE = [[
  function schedule(members, step)
    local counts, most, rows = {}, 0, {}
    for _, member in ipairs(members) do
      local n = math.floor(member:length() / step + %s)
      counts[n], most = (counts[n] or 0) + 1, math.max(most, n)
    end
    for n = 0, most do
      if counts[n] then table.insert(rows, { count = counts[n], length = %s }) end
    end
    return rows
  end
]]

local function posts(heights)
  local members = {}
  for i, height in ipairs(heights) do
    members[i] = segment(point(i, 0), point(i, height))
  end
  return members
end

return {
  cases = {
    { posts({ 2.6, 1.1, 2.4, 0.9 }), 0.5, public = true },
    { {}, 1, when = "there are no members", public = true },
    { posts({ 0.3, 0.1 + 0.2, 0.31 }), 0.1, when = "all round to one length" },
    { posts({ 10, 9, 100, 2 }), 1 },
  },
  count = 25,
  generate = function(random)
    local step, members = random:pick({ 0.1, 0.25, 0.5, 1 }), {}
    for i = 1, random:integer(1, 9) do
      local from, length = random:point(), step * (random:integer(2, 7) + random:number(-0.4, 0.4))
      members[i] = segment(from, from + random:direction() * length)
    end
    return { members, step }
  end,
  kinds = {
    ["the step is 1"] = function(_, step)
      return step == 1
    end,
  },
  mistakes = {
    {
      name = "rounded down",
      say = "You round every length down. One that is nearer the multiple above belongs there.",
      code = SCHEDULE:format("0", "n * step"),
    },
    {
      name = "steps for lengths",
      say = "Your rows say how many steps long a member is. Turn that back into a length.",
      code = SCHEDULE:format("0.5", "n"),
    },
  },
  alternatives = {
    SCHEDULE:format("0.5", "n * step"),
    [[
      function schedule(members, step)
        local rows, lengths = {}, {}
        for i, member in ipairs(members) do
          local over = member:length() + step / 2
          lengths[i] = over - over % step
        end
        table.sort(lengths)
        for _, length in ipairs(lengths) do
          if #rows == 0 or length - rows[#rows].length > step / 2 then
            table.insert(rows, { length = length, count = 0 })
          end
          rows[#rows].count = rows[#rows].count + 1
        end
        return rows
      end
    ]],
  },
  equivalent = {
    { change = "return a.length <= b.length", because = "no two rows have one length" },
  },
}
