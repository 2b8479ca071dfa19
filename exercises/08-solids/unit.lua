return { title = "Solids" }
