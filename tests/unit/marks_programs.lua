-- Makes random programs for marks_test.c, and runs each with and without its marks in stock Lua.
local mark = ...

local function pick(list)
  return list[math.random(#list)]
end

local GAPS = { " ", "\n", " -- while end\n", " --[[ until\n]] ", " --[==[ ]] for ]==] " }
local ASIDES = {
  "local s = 'while \\' do'",
  'local s = "end \\\\"',
  "local s = [=[ ]] repeat\n]=]",
  "local s = 'for \\z\n  end'",
  "local fore, _while, end1 = 1., .5e+1, 0xAp-1",
  ";(tostring)(1)",
}
local CONDITIONS = {
  "turn()",
  "1. and turn()",
  "not not turn() == true",
  "turn() and ...",
  "turn 'end' and { a = 1 ; 2 }",
  "turn { function() for _ = 1, 2 do end end }",
  "({ turn })[1]() and [[until]]",
  "function() while false do end end and turn()",
  "turn() and #'x' .. 1e+1",
}
-- Each is a statement, and how many more loops the block at % is inside.
local FORMS = {
  { "for _ = 1, 2 do % end", 1 },
  { "for _ in ipairs { function() end, 2 } do % end", 1 },
  { "while (function() do return not turn() end end)() do % end", 1 },
  { "while true do % if turn() then break end end", 1 },
  { "repeat % until ?", 1 },
  { "repeat local done = turn() % until done", 1 },
  { "if turn() then % elseif turn() then % else % end", 0 },
  { "for _ = 1, 2 do if turn() then goto @ end do % end ::@:: end", 1 },
  { "do ::@:: % if not turn() then goto @ end end", 1 },
}

local labels = 0

local function block(depth, loops)
  local statements = {}
  for i = 1, math.random(3) do
    local form = depth < 3 and math.random() < 0.6 and pick(FORMS)
    labels = labels + 1
    statements[i] = form
        and form[1]:gsub("@", "label" .. labels):gsub(" ", function()
          return pick(GAPS)
        end):gsub("[%%?]", function(hole)
          return hole == "?" and pick(CONDITIONS) or block(depth + 1, loops + form[2])
        end)
      or pick { pick(ASIDES), ("visit(%d)"):format(loops) }
  end
  return table.concat(statements, pick(GAPS))
end

local function marks_in_sight()
  local count = 0
  for i = 1, math.huge do
    local name = debug.getlocal(3, i)
    if not name then
      return count
    end
    count = count + (name:match("^_monge_%a+_%d+$") and 1 or 0)
  end
end

-- What a program did, as the lines that it called from.
local function trace(source, marked)
  local lines = {}
  math.randomseed(1)
  local names = { tostring = tostring, ipairs = ipairs }
  function names.turn()
    lines[#lines + 1] = debug.getinfo(2, "l").currentline
    return math.random() < 0.6
  end
  function names.visit(loops)
    lines[#lines + 1] = -debug.getinfo(2, "l").currentline
    assert(marks_in_sight() == (marked and loops or 0), source)
  end
  local chunk, problem = load(source, "=program", "t", names)
  assert(chunk, ("%s in\n%s"):format(problem, source))(true)
  return table.concat(lines, " ")
end

local changed = 0
for seed = 1, 500 do
  math.randomseed(seed)
  local source = block(0, 0)
  assert(trace(source, false) == trace(mark(source), true), source)
  changed = changed + (mark(source) ~= source and 1 or 0)
end
return changed
