-- With its parts named for their roles, the graph reads as a description of the frame.
function portal(first_span, first_height)
  local g = graph()
  g:input("span", first_span)
  g:input("height", first_height)
  g:input("pitch", 30)
  g:node("eaves", { "span", "height" }, function(span, height)
    return { left = point(0, 0, height), right = point(span, 0, height) }
  end)
  g:node("ridge", { "span", "height", "pitch" }, function(span, height, pitch)
    return point(span / 2, 0, height + span / 2 * tan(pitch))
  end)
  g:node("posts", { "eaves" }, function(eaves)
    return { segment(ORIGIN, eaves.left), segment(point(eaves.right.x, 0), eaves.right) }
  end)
  g:node("rafters", { "eaves", "ridge" }, function(eaves, ridge)
    return { segment(eaves.left, ridge), segment(eaves.right, ridge) }
  end)
  return g
end
