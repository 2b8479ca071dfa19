#!/usr/bin/env bash
# --input in the commands that run a script many times: explore and the studio.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

write_design() {
    cp "$ROOT/tests/fuzz/cases/tetrahedron.obj" site.obj
    cat >design.lua <<'LUA'
local given = param("site", false) or box(ORIGIN, point(1, 1, 1))
local site = scaling(param("size", 6, {max = 20})) * given
report("bulk", math.floor(site:volume() + 0.5))
draw(site)
LUA
}

test_every_variation_gets_the_input() {
    write_design
    run "$MONGE" explore design.lua --vary size=6,12 --input site=site.obj --format json
    expect_equal "$(jq -c '[.[].reports.bulk]' <<<"$out")" '[36,288]'
    run "$MONGE" explore design.lua --vary size=6,12 --input sight=site.obj
    expect_status 2
    expect_err "has no param called 'sight'"
    run "$MONGE" explore design.lua --vary size=6,12 --input site=gone.obj
    expect_status 2
    expect_err 'gone.obj'
}

test_the_studio_gives_the_input_to_each_run_and_thumbnail() {
    write_design
    echo '{"version": 1, "recordings": [{"name": "large", "settings": {"size": "12"}}]}' \
        >design.recordings.json
    start studio design.lua --input site=site.obj
    see 'bulk 36'
    press C-t
    see 'slide'
    press Right
    see 'bulk 57'
    press b
    see 'bulk 288'
}

test_the_studio_does_not_start_on_a_bad_input() {
    start studio new.lua --input site=gone.obj
    see 'gone.obj' '[status 2]'
    [[ ! -e new.lua ]]
}

run_tests "$@"
