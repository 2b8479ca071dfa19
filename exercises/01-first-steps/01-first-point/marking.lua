return {
  mistakes = {
    {
      name = "east and north exchanged",
      say = "The numbers are the right ones, in the wrong order. East comes first, then north.",
      code = "draw(point(3, 4))",
    },
    {
      name = "numbers not changed",
      say = "The dot is still 1 east and 1 north. Change the two numbers inside point(1, 1).",
      code = "draw(point(1, 1))",
    },
    {
      name = "the old point kept",
      say = "Your new dot is right. Now delete the line that draws the old one.",
      code = "draw(point(1, 1)) draw(point(4, 3))",
    },
    {
      name = "nothing drawn",
      say = "Nothing is drawn. A point shows only when it is inside draw( ), on a line that does "
        .. "not start with two dashes.",
      code = "point(4, 3)",
    },
  },
  alternatives = {
    "draw(point(4.0, 3.0, 0), 'red')",
    "column = point(1 + 3, 1 + 2) print(column) draw(column) draw(column)",
  },
}
