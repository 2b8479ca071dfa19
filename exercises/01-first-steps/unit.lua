return { title = "First steps" }
