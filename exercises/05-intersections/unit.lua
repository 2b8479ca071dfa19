return { title = "Intersections" }
