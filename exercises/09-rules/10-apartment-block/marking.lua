-- This lays out the ground storey, and copies it upwards.
local script = [[
  function block(path, depth, count)
    local strips = mitred_offset(path, depth)
    local first, last = function(i) return i == 1 end, function(i) return i == #strips end
    local function core(piece) return expand(piece, "z", 0, 3.5 * (count - 1)) end
    local function flats(row) return tile(row, "x", 50 / row:size("y"), "down") end
    local function floors(piece)
      local rows = split(piece, "y", { (depth - 2) / 2, 2, "~1" })
      return copies(apply(rows, { flats, true, flats }), 3.5 * Z, count)
    end
    %s
    return apply(strips, function(strip, i)
      local sizes, rules = { "~1" }, { floors }
      if first(i) then sizes, rules = { 6, "~1" }, { core, floors } end
      if last(i) then sizes[#sizes + 1], rules[#rules + 1] = 6, core end
      return apply(split(extrude(strip, 3.5 * Z), "x", sizes), rules)
    end)
  end
]]

return {
  cases = {
    { polyline({ ORIGIN, point(31, 0) }), 14, 2, when = "the path has one side", public = true },
    { polyline({ ORIGIN, point(20, 0) }), 12, 9, when = "the path has one side" },
    { polyline({ ORIGIN, point(22.5, 0), point(22.5, -22.8) }), 14, 1, public = true },
  },
  generate = function(random)
    local corner = point(random:number(18, 24), 0)
    local turn = random:pick({ -1, 1 }) * random:number(20, 50)
    local last = corner + (polar(random:number(18, 24), turn) - ORIGIN)
    local path = rotation(Z, random:number(0, 360)) * polyline({ ORIGIN, corner, last })
    return { path, random:number(12, 16), random:integer(1, 2) }
  end,
  count = 2,
  mistakes = {
    {
      name = "cores cut into storeys",
      say = "The cores are cut into storeys. Take them off before you cut along z.",
      code = script:format("core = function(piece) return copies(piece, 3.5 * Z, count) end"),
    },
    {
      name = "one core in a single wing",
      say = "When the path has one side, its wing is both the first and the last. Test for each "
        .. "separately, and not with `elseif`.",
      code = script:format("last = function(i) return i == #strips and i > 1 end"),
    },
    {
      name = "no core at the far end",
      say = "The core at the end of the last wing is missing.",
      code = script:format("last = function() return false end"),
    },
  },
  alternatives = { script:format("") },
}
