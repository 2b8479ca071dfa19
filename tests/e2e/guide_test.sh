#!/usr/bin/env bash
# Follows docs/authoring.md as a new instructor would, from nothing to a graded class.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

# The guide as a script: each sh block is run, and each lua block is saved under the path that
# opens the paragraph before it.
guide() {
    awk '/^`my-course\/.*[.]lua`/ { split($0, parts, "`"); path = parts[2] }
        /^```sh/ { inside = "sh"; next }
        /^```lua/ { inside = "lua"; print "cat >" path " <<\"END\""; next }
        /^```/ { if (inside == "lua") print "END"; inside = "" }
        inside' "$ROOT/docs/authoring.md"
}

hand_in() {
    mkdir -p "submissions/$1"
    echo "function ridge_height(span, pitch) return $2 end" >"submissions/$1/ridge-height.lua"
}

test_the_guide_leads_to_a_graded_class() {
    hand_in first 'span * tan(pitch) / 2'
    hand_in second 'span * tan(pitch)'
    cp "$ROOT/docs/samples/right.lua" submissions/second/project-vector.lua
    PATH=$(dirname "$MONGE"):$PATH run bash -ec "$(guide)"
    expect_status 0
    "$MONGE" check ridge-height submissions/first/ridge-height.lua --course my-pack
    expect_equal "$(tr -d '\r' <results/grades.csv | awk -F , 'NR > 1 { print $1, $NF }')" \
        $'first 2\nsecond 1'
    grep -q 'used the whole span' results/index.html
}

run_tests "$@"
