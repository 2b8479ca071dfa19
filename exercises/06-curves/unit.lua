return { title = "Curves" }
