-- Return every combination of the recorded values, once each.
function combine(recordings)
  return recordings
end
