local kerb = line(point(3, 1), vector(3, 0.75))
draw(kerb, "grey thin")
draw(kerb.direction, { from = kerb.origin, colour = "blue", weight = "thick" })
for t = -1, 3 do
  draw(kerb:at(t), { label = "t = " .. t })
end
