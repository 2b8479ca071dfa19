// The wall of ../arcade.lua in Manifold. Prints its volume and the median seconds, once warm.
import Module from "manifold-3d";

const wasm = await Module();
wasm.setup();
const { Manifold } = wasm;

function arcade() {
  const openings = [];
  for (let i = 0; i < 10; i++) {
    for (let j = 0; j < 10; j++) {
      const [x, z] = [2.5 + 4 * i, 2 + 3 * j];
      openings.push(Manifold.cube([2, 3, 1]).translate([x - 1, -1, z - 1]));
      openings.push(Manifold.cylinder(3, 1, 1, 32).rotate([-90, 0, 0]).translate([x, -1, z]));
    }
  }
  return Manifold.cube([41, 0.4, 32]).subtract(Manifold.union(openings)).volume();
}

const times = [];
let volume = 0;
for (let round = 0; round < 14; round++) {
  const start = performance.now();
  volume = arcade();
  times.push((performance.now() - start) / 1000);
}
console.log(volume.toFixed(6), times.slice(3).sort((a, b) => a - b)[5]);
