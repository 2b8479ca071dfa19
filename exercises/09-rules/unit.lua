return { title = "Buildings by rules" }
