std = "lua54"
max_line_length = 100
-- A pack's cases are written by Monge, as long lines of bytes.
exclude_files = {"build/", "tests/fixtures/pack-format-1/exercises/", "tests/fixtures/**/public.lua"}

-- The globals that Monge gives to a script.
local names = {}
local list = io.open("script/names.txt")
if list then
  for name in list:read("*a"):gmatch("%S+") do
    names[#names + 1] = name
  end
  list:close()
end

files["grader/lua/"] = {read_globals = names}
for _, module in ipairs({"fragments", "round", "rules", "schedule", "split_tree"}) do
  files["script/lua/" .. module .. ".lua"] = {read_globals = names}
end
files["script/lua/import_*.lua"] = {read_globals = names}

-- A script defines globals for the grader to call. As a `module`, it shares none with the others.
local scripts = {"exercises/", "lessons/", "gallery/", "docs/", "tests/", "grader/templates/"}
for _, folder in ipairs(scripts) do
  files[folder] = {read_globals = names, allow_defined_top = true, module = true}
end

-- What a starter leaves unused is there for the student to use.
files["**/starter.lua"] = {ignore = {"21.", "23.", "241"}}

-- This starter does not parse, on purpose: the student is to mend it.
exclude_files[#exclude_files + 1] = "exercises/*/*-read-the-error/starter.lua"
