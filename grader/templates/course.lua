return {
  format = 1,
  title = "TITLE",
  -- Units, lessons or exercises to take from the built-in course, by the ids that `monge list`
  -- shows: { "vectors", "regular-polygon" }
  include = {},
}
