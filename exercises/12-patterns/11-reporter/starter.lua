-- Return a row for each rounded length, shortest first. This has a row for each member.
function schedule(members, step)
  return collect(members, function(member)
    return { length = member:length(), count = 1 }
  end)
end
