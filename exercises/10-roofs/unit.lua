return { title = "Roofs" }
