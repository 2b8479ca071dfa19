local function looping(count, x)
  return ("function posts(n, gap) for i = %s do draw(point(%s, 0)) end end"):format(count, x)
end

-- Gaps are whole quarters, so that a loop which steps by the gap ends exactly on the last post.
return {
  cases = {
    { 3, 1.5, public = true },
    { 1, 2, when = "there is only one post", public = true },
    { 12, 0.25, when = "the gap is less than 1" },
  },
  generate = function(random)
    return { random:integer(2, 12), random:integer(2, 16) / 4 }
  end,
  count = 8,
  mistakes = {
    {
      name = "starts one gap along",
      say = "The whole row is one gap too far east. The first post has no gap before it.",
      code = looping("1, n", "i * gap"),
    },
    {
      name = "one post too many",
      say = "There is one post too many. A loop includes both ends, so from 0 to 3 is four turns.",
      code = looping("0, n", "i * gap"),
    },
    {
      name = "brackets left out",
      say = "The gap is not multiplying the whole count. Multiplying is done before subtracting, "
        .. "unless you use brackets.",
      code = looping("1, n", "i - 1 * gap"),
    },
    {
      name = "gap not used",
      say = "Your posts are always 1 apart. Their places must depend on gap too.",
      code = looping("0, n - 1", "i"),
    },
    {
      name = "always two posts",
      say = "There are two posts, whatever n is. Use a for loop to draw n of them.",
      code = looping("0, 1", "i * gap"),
    },
  },
  alternatives = {
    looping("0, (n - 1) * gap, gap", "i"),
    looping("n, 1, -1", "gap * i - gap"),
    [[
      x = 0
      function posts(n, gap)
        draw(point(0, 0))
        while n > 1 do
          x = x + gap
          n = n - 1
          draw(point(x, 0, 0), "green")
        end
      end
    ]],
  },
}
