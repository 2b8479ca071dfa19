return { title = "Surfaces" }
