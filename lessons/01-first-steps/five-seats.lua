draw(ORIGIN)
for i = 0, 4 do
  draw(circle(polar(3, i * 45), 0.4), { colour = "blue", label = "i = " .. i })
  draw(segment(ORIGIN, polar(2.6, i * 45)), "grey thin")
end
