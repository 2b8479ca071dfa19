#!/usr/bin/env bash
# What a workspace holds for editors that use the Lua language server.
# Sanitized only on request.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

visit() {
    start
    see 'Dots on paper'
    press q
    see_shell 0
}

test_every_name_is_defined_and_own_settings_are_kept() {
    visit
    local library name
    library=$WORK/$(jq -r '."workspace.library"[0]' "$WORK/.luarc.json")/monge.lua
    while read -r name; do
        grep -Eq "^(function $name\(|$name = )" "$library" || fail "$name is not defined"
    done <"$ROOT/script/names.txt"
    grep -q '^function vector_value:dot(v) end' "$library"
    run "$MONGE" run "$library"
    expect_status 0
    echo stale >"$library"
    echo '{}' >"$WORK/.luarc.json"
    visit
    "$MONGE" doc --format definitions | cmp - "$library"
    expect_equal "$(<"$WORK/.luarc.json")" '{}'
}

run_tests "$@"
