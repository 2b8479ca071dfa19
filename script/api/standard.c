/* Notes on the parts of Lua itself that a beginner looks up. */
#include "script/api/subjects.h"

const Entry standard_entries[] = {
    {"print(...)", "Shows values, lists included. Use it to see what your script is doing.",
     "print({1, point(2, 3)}) --> {1, point(2, 3, 0)}", NULL},
    {"#", "How many items a list has. The first is list[1], and the last is list[#list].",
     "local sizes = {4, 6}\nsizes[#sizes + 1] = 9\nprint(#sizes) --> 3", NULL},
    {"ipairs(list)", "Visits the items of a list in order, with their places.",
     "for i, size in ipairs({4}) do\n  print(i * size) --> 4\nend", NULL},
    {"pairs(t)",
     "Visits every key of a table, always in the same order: the list part, then other "
     "numbers, then names by alphabet.",
     "for name in pairs({width = 4}) do\n  print(name) --> width\nend", NULL},
    {"math",
     "math.sqrt, math.abs, math.min, math.max, math.floor, math.ceil, math.pi, math.huge and "
     "the rest of Lua's own. math.sin and its kin work in radians, unlike sin. math.random "
     "gives the same numbers on every run.",
     "print(math.max(math.sqrt(9), math.abs(-2))) --> 3.0", NULL},
    {"table",
     "table.insert, table.remove, table.sort, table.concat, table.unpack and the rest of "
     "Lua's own. Sorting keeps equal items in their order.",
     "local sizes = {6, 4}\ntable.insert(sizes, 5)\ntable.sort(sizes)\nprint(sizes) --> {4, 5, 6}",
     NULL},
    {"string",
     "string.format and the rest of Lua's own. Two dots join strings. The utf8 and "
     "coroutine libraries are here too; io, os, debug, require and load are not.",
     "print(string.format(\"%.2f\", 2 / 3) .. \" m\") --> 0.67 m", NULL},
    {0}};
