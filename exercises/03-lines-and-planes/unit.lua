return { title = "Lines and planes" }
