-- Return the move that stretches and leans the tower. So far it only stretches, from the origin.
function reshape(foot, wide, tall, lean)
  return scaling(wide, wide, tall)
end
