return { title = "Patterns" }
