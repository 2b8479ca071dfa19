-- The rule is about one panel, so it holds however many there are.
function solar(panels, sun, limit, above)
  local function suits(panel)
    for _, corner in ipairs(panel.points) do
      if corner.z < above then
        return false
      end
    end
    return panel.normal:angle(sun) < limit
  end
  local chosen = filter(panels, suits)
  return chosen
end
