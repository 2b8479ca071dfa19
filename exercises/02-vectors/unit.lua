return { title = "Vectors" }
