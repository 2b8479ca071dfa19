return { title = "Frames" }
