-- A line that starts with two dashes is a note for you. Monge skips it.
-- Change the two numbers below: first east, then north.
draw(point(1, 1))
