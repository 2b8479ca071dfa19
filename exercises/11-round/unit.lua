return { title = "Round work" }
