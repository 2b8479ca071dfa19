// The field of ../columns.lua.
for (i = [1:50], j = [1:50]) translate([i, j, 0]) cylinder(r = 0.35, h = 2, $fn = 32);
