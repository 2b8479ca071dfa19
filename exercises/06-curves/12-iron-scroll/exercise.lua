return {
  title = "Forge an S-scroll",
  task = [[
    Write `scroll(eye, radius, shrink, n)`. It returns an S in plan: one `clothoid` through
    `2 * n` pegs, tip to tip.

    The right curl has `n` pegs. The first is at `eye + radius * Y`. Each next one is a quarter
    turn clockwise round `eye`, and `shrink` times as far from it. The left curl is the right one,
    half turned about the origin. The bar joins their first pegs. At each tip it still curls the
    same way, with a radius of the tip's distance from its eye. Fix nothing else.
  ]],
  call = "scroll(eye, radius, shrink, n)",
  example = { point(5, 0), 2.5, 0.8, 7 },
  tolerance = 1e-4,
  diagram = {
    views = "plan",
    given = function(eye, radius, shrink, n)
      draw(eye, { label = "eye" })
      draw_label(eye + radius * Y, "first peg")
      for i = 0, n - 1 do
        local reach = eye - ORIGIN + rotation(Z, -90 * i) * (radius * shrink ^ i * Y)
        draw({ ORIGIN + reach, ORIGIN - reach }, "grey")
      end
    end,
    answer = function(bar)
      draw(bar, "blue thick")
    end,
  },
  hints = {
    "List the pegs as the bar meets them: out from the left tip, across, and in to the right tip.",
    "If right peg `i` goes in place `n + i`, its twin goes in place `n + 1 - i`.",
    "The tips are `radius * shrink ^ (n - 1)` from their eyes. The bar turns left as it leaves "
      .. "the first and right as it reaches the last: `{ [1] = k, [2 * n] = -k }`.",
  },
}
