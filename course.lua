return { format = 1, title = "Monge" }
