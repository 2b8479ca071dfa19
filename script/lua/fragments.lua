-- A piece that falls into several fragments, or none, is a list. This lets it answer as one shape.

local members = {}

for _, measure in ipairs({ "area", "length" }) do
  members[measure] = function(fragments)
    local total = 0.0
    for _, fragment in ipairs(fragments) do
      total = total + fragment[measure](fragment)
    end
    return total
  end
end

---@param fragments table
---@return boolean
function members.is_empty(fragments)
  return #fragments == 0
end

members.size, members.spot = ORIGIN.size, ORIGIN.spot

---@param fragments table
---@param name string
---@return any
return function(fragments, name)
  if name == "frame" then
    return fragments[1] and fragments[1].frame
  end
  return members[name]
end
