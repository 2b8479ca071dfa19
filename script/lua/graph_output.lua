-- Keeps track of which computation drew and reported what, so that one node's output can be
-- withdrawn while the rest stays.

local primitives = require("script.primitives")

--- One computation of one node.
---@class Owner
---@field parent? Owner That in which its graph was made.
---@field children? Owner[] Those that show something.
---@field first? integer Its first piece.
---@field shows? boolean It drew or reported something.
---@field held? boolean A graph was made in it.
---@field dead? boolean

---@alias Piece { owner: Owner, start: integer, size: integer, elements: integer }

--- What lasts for one run of a script.
---@class Run
---@field source? string
---@field whole? boolean The script is run for its own sake, and not for a function in it.
---@field param? function Stands in for param.
---@field finish? fun(run: Run) Called at the script's end.
---@field owner? Owner What is being computed.
---@field pieces Piece[] Stretches of the drawing's bytes, in order.
---@field reports { owner: Owner?, name: string, text: string, number: number? }[]
---@field saved? table The drawing as the script left it, for primitives.restore.
---@field graphs Graph[] Those of a whole script, made outside any node.

local output = {}

---@return Run
function output.run()
  local run = primitives.run()
  if not run.pieces then
    run.pieces, run.reports, run.graphs = {}, {}, {}
  end
  return run
end

---@param owner? Owner
local function mark_showing(owner)
  while owner and not owner.shows do
    local parent = owner.parent
    if parent then
      parent.children = parent.children or {}
      parent.children[#parent.children + 1] = owner
    end
    owner.shows, owner = true, parent
  end
end

--- What is drawn from now on belongs to an owner, or with nil to the script.
---@param run Run
---@param owner? Owner
function output.switch(run, owner)
  local size, elements = primitives.extent()
  local last = run.owner
  if last and size > run.start then
    run.pieces[#run.pieces + 1] =
      { owner = last, start = run.start, size = size - run.start, elements = elements - run.count }
    last.first = last.first or #run.pieces
    mark_showing(last)
  end
  run.owner, run.start, run.count = owner, size, elements
end

--- The drawing changes at the next sweep.
---@param run Run
---@param owner? Owner
function output.withdraw(run, owner)
  if not owner or not owner.shows or owner.dead then
    return
  end
  owner.dead = true
  if owner.first and owner.first < (run.sweep_from or math.huge) then
    run.sweep_from = owner.first
  end
  for _, child in ipairs(owner.children or {}) do
    output.withdraw(run, child)
  end
end

--- Erases all that was withdrawn, in one pass.
---@param run Run
function output.sweep(run)
  local from, pieces = run.sweep_from, run.pieces
  if not from then
    return
  end
  output.switch(run, run.owner)
  local stretches, bytes, elements, kept = {}, 0, 0, from
  for i = from, #pieces do
    local piece = pieces[i]
    pieces[i] = nil
    if piece.owner.dead then
      stretches[#stretches + 1] = piece.start
      stretches[#stretches + 1] = piece.start + piece.size
      bytes, elements = bytes + piece.size, elements + piece.elements
    else
      if piece.owner.first == i then
        piece.owner.first = kept
      end
      piece.start, pieces[kept], kept = piece.start - bytes, piece, kept + 1
    end
  end
  primitives.erase(stretches, elements)
  run.sweep_from, run.start, run.count = nil, primitives.extent()
end

--- For when the drawing is about to be emptied by someone else.
---@param run Run
function output.forget(run)
  for _, piece in ipairs(run.pieces) do
    piece.owner.first = nil
  end
  run.pieces, run.sweep_from = {}, nil
end

---@param name string
---@param text string
---@param number? number
function output.report(name, text, number)
  local run = output.run()
  run.reports[#run.reports + 1] = { owner = run.owner, name = name, text = text, number = number }
  mark_showing(run.owner)
end

--- The last standing report of each name, in the order in which the names first came.
---@param run Run
---@return table[]
function output.reports(run)
  local standing, places = {}, run.places or { count = 0, of = {} }
  for _, report in ipairs(run.reports) do
    if not places.of[report.name] then
      places.count = places.count + 1
      places.of[report.name] = places.count
    end
    if not (report.owner and report.owner.dead) then
      standing[#standing + 1] = report
    end
  end
  run.reports, run.places = standing, places
  local by_place, list = {}, {}
  for _, report in ipairs(standing) do
    by_place[places.of[report.name]] = report
  end
  for place = 1, places.count do
    list[#list + 1] = by_place[place]
  end
  return list
end

return output
