-- A gridded roof on columns that lifts over a tree. Move the tree, and the roof follows.
--
-- The roof is a reactor: each of its points rises by how near it is to the trunk in plan. The
-- columns are a selection, since one that would stand in the branches is left out.

local g = graph()
g:input("tree", point(19, 7))
g:input("tree_height", 7.5, { min = 4, max = 11 })
g:input("crown", 2.4, { min = 1, max = 3 }) -- the radius of the foliage
g:input("reach", 11, { min = 8, max = 18 }) -- how far away the roof starts to rise
g:input("eaves", 3.6, { min = 2.4, max = 5 })
g:input("bays", 5, { min = 3, max = 8, step = 1 })

local BAY, BAYS_DEEP = 6, 3
local BARS = 4 -- to a bay
local CLEARANCE = 1

g:node("plan", { "bays" }, function(bays)
  return point_grid(bays * BARS + 1, BAYS_DEEP * BARS + 1, function(u, v)
    return point(u * bays * BAY, v * BAYS_DEEP * BAY)
  end)
end)

g:node("trunk", { "tree" }, function(tree)
  return point(tree.x, tree.y)
end)

g:node("lift", { "tree_height", "eaves" }, function(height, eaves)
  return math.max(height + CLEARANCE - eaves, 0)
end)

g:node("roof", { "plan", "trunk", "lift", "reach", "eaves" }, function(p, trunk, lift, reach, eaves)
  local share = (1 + cos(180 * math.min((p - trunk):length() / reach, 1))) / 2
  return p + Z * (eaves + share * lift)
end, { replicate = "paired", depth = 2 })

-- Every line of the grid, both ways. Those over the columns are beams, and the rest glazing bars.
g:node("members", { "roof" }, function(roof)
  local members = { beams = {}, bars = {} }
  local function add(number, points)
    table.insert((number - 1) % BARS == 0 and members.beams or members.bars, polyline(points))
  end
  for i, row in ipairs(roof) do
    add(i, row)
  end
  for j = 1, #roof[1] do
    add(j, collect(roof, function(row)
      return row[j]
    end))
  end
  draw(members.bars, "sky thin")
  draw(members.beams, "blue")
  return members
end)

g:node("columns", { "roof", "trunk", "crown" }, function(roof, trunk, crown)
  local columns = {}
  for i = 1, #roof, BARS do
    for j = 1, #roof[i], BARS do
      local head = roof[i][j]
      local foot = point(head.x, head.y)
      if distance(foot, trunk) > crown + CLEARANCE then
        table.insert(columns, segment(foot, head))
      end
    end
  end
  report("columns", #columns)
  return columns
end)

g:node("paving", { "bays" }, function(bays)
  local x, y = bays * BAY + 1, BAYS_DEEP * BAY + 1
  return polygon({ point(-1, -1), point(x, -1), point(x, y), point(-1, y) })
end)

-- Branches wind round the stem by the golden angle, each with a tuft of leaves at its tip.
g:node("branches", { "trunk", "tree_height", "crown" }, function(trunk, height, crown)
  local fork, tuft = trunk + Z * height * 0.38, crown * 0.36
  draw(segment(trunk, fork), "green thick")
  draw(circle(trunk, crown * 0.6), "green thin fill")
  for i = 0, 8 do
    local up = i / 8
    local out = (crown - tuft) * math.sqrt(1 - up * up)
    local tip = trunk + (cylindrical(out, 137.5 * i, height * (0.62 + 0.38 * up) - tuft) - ORIGIN)
    draw(bezier({ fork, point(trunk.x, trunk.y, (fork.z + tip.z) / 2), tip }), "green")
    draw(circle(tip, tuft, spherical(1, -62, 70) - ORIGIN), "green thin fill")
  end
end)

g:show("paving", "grey thin")
g:show("columns", "black")
view("-62/20")
