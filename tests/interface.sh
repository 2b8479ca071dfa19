#!/usr/bin/env bash
# Usage: interface.sh MONGE RELEASE. Prints the public interface, one fact a line: Lua's names,
# the commands with their options and formats, and the JSON fields that come of RELEASE's files.
# A release's lines are kept in its folder as interface.txt, and must all be printed for ever after.
set -euo pipefail
monge=$1 release=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# One line for each owner of a member, each type of each argument and each type of result, so that
# a signature may widen.
lua_names() {
    "$monge" doc --format json | jq -r '.[].signature | split("\n")[]
        | capture("^((?<owners>[^:.( ]+)[:.])?(?<name>\\w+)(\\((?<inputs>[^)]*)\\))?( -> (?<result>.*))?$")
        | (if .owners then (.owners | split("|")[]) + ":" else "" end + .name) as $name
        | $name,
          (.result // empty | split("|")[] | "\($name) gives \(.)"),
          (.inputs // "" | split(", ") | to_entries[] | (.key + 1) as $place
            | .value | split(": ")
            | (select(.[0] | endswith("?")) | "\($name) argument \($place) is optional"),
              (.[1] // empty | split("|")[] | "\($name) argument \($place) takes \(.)"))
        | "lua " + .'
}

commands() {
    local command
    for command in $("$monge" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p'); do
        "$monge" "$command" --help | awk -v command="command $command" '
            NR == 1 { print command }
            /^  -/ { for (i = 1; $i ~ /^-/; i++) { sub(/,$/, "", $i); print command, $i } }
            /^Formats:/ { for (i = 2; i <= NF; i++) print command, "--format", $i }'
    done
}

# fields LABEL, with the JSON as input
fields() {
    jq -r --arg name "$1" 'paths as $path | getpath($path)
        | "json \($name) \($path | map(if type == "number" then "[]" else "." + . end) | add) \(type)"'
}

# fields_of LABEL ARGUMENT...
fields_of() {
    { "$monge" "${@:2}" --format json 2>/dev/null || true; } | fields "$1"
}

json_fields() {
    local course=(--course "$release/course") picture=("$release"/course/exercises/*/*/reference.png)
    cp -r "$release/workspace" "$scratch"
    fields_of list list "${course[@]}" --workspace "$scratch/workspace"
    fields_of check check place-a-post "$release"/class/student-b/*.lua "${course[@]}" \
        --out "$scratch/pictures"
    fields_of check-all check "${course[@]}" --workspace "$scratch/workspace"
    fields_of run run "$release/workspace/sketch.lua"
    fields_of explore explore "$release/workspace/sketch.lua"
    fields_of compare compare "${picture[0]}" "${picture[0]}"
    fields_of doc doc point
    fields_of verify verify "${course[@]}"
    fields_of grade grade "$release/class" "${course[@]}" --out "$scratch/graded"
    fields results <"$scratch/graded/results.json"
}

{
    lua_names
    commands
    json_fields
} | LC_ALL=C sort -u
