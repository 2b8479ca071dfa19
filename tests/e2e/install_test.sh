#!/usr/bin/env bash
# The install script and the Makefile's use of it, on a pretend Debian machine. The PATH holds
# only mocks and a few harmless tools, so the real package manager cannot be reached.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

INSTALLER=$ROOT/packaging/install-dependencies.sh

# mock NAME, with the body on standard input.
mock() {
    { echo '#!/bin/sh' && cat; } >"bin/$1"
    chmod +x "bin/$1"
}

set_up() {
    local tool
    mkdir bin
    for tool in sh env dirname tail cat make find mkdir cmp rm od sed nproc; do
        ln -s "$(command -v "$tool")" bin/
    done
    touch installed calls
    mock id <<<"echo \${USER_ID:-0}"
    mock gcc <<<'echo 12.2.0'
    mock dpkg-query <<'END'
while read -r package; do printf 'installed=%s;' "$package"; done <"$SCRATCH/installed"
printf 'config-files=libmd4c-dev;not-installed=tmux;'
END
    mock sudo <<'END'
echo "sudo $1" >>"$SCRATCH/calls"
[ "$1" != -n ] || shift
exec "$@"
END
    mock apt-get <<'END'
echo "$DEBIAN_FRONTEND $4" >>"$SCRATCH/calls"
[ -z "$OFFLINE" ] || { echo "E: Failed to fetch"; exit 100; }
[ "$4" != update ] || { : >"$SCRATCH/lists"; exit 0; }
[ -e "$SCRATCH/lists" ] || { echo "E: Unable to locate package"; exit 100; }
printf '%s\n' "$@" >>"$SCRATCH/installed"
END
}

install() {
    run env PATH="$SCRATCH/bin" sh "$INSTALLER" "$@"
}

test_a_bare_machine_gets_its_lists_and_packages_once() {
    install build edit
    expect_status 0
    expect_out "liblua5.4-dev"
    expect_equal "$(grep -cxE 'pkg-config|libmd4c-dev|nano|fonts-dejavu-core' installed)" 4
    expect_equal "$(grep -cxE 'tmux|clang-tidy' installed)" 0
    expect_equal "$(xargs <calls)" \
        "noninteractive install noninteractive update noninteractive install"
    rm calls
    install build edit
    expect_status 0
    expect_equal "$out$err" ""
    [[ ! -e calls ]]
}

test_only_what_is_missing_is_installed() {
    install build lint
    : >calls
    mock jq <<<''
    EDITOR=vim install build edit lint test
    expect_status 0
    expect_out " tmux "
    expect_out "libgcc-12-dev"
    expect_no_out nano
    expect_no_out jq
    expect_equal "$(<calls)" "noninteractive install"
}

test_an_ordinary_user_needs_sudo() {
    touch lists
    USER_ID=1000 install build
    expect_status 0
    expect_equal "$(xargs <calls)" "sudo -n noninteractive install"
    rm bin/sudo
    USER_ID=1000 install lint
    expect_status 1
    expect_err "no sudo"
}

test_declining_installs_nothing_and_stops_only_for_what_is_essential() {
    MONGE_INSTALL=no install build
    expect_status 1
    expect_err "sudo apt-get install pkg-config"
    MONGE_INSTALL=no install edit
    expect_status 0
    expect_equal "$(<calls)" ""
}

test_a_terminal_is_asked() {
    local command
    command="PATH=$(printf %q "$SCRATCH/bin") sh $(printf %q "$INSTALLER")"
    SHELL=$BASH run script -qec "$command" /dev/null <<<"n"
    expect_status 1
    expect_out "Install them now? [Y/n]"
    expect_equal "$(<calls)" ""
    SHELL=$BASH run script -qec "$command" /dev/null <<<""
    expect_status 0
    grep -qx pkg-config installed
}

test_a_failed_install_shows_why() {
    OFFLINE=1 install build
    expect_status 1
    expect_err "Failed to fetch"
}

test_another_system_is_told_what_to_install() {
    rm bin/apt-get bin/dpkg-query
    mock cc <<<''
    mock fc-list <<<'echo DejaVuSans.ttf'
    mock pkg-config <<<"case \$2 in md4c | lua?*) exit 1 ;; esac"
    install build
    expect_status 1
    expect_err "library md4c"
    mock pkg-config <<<"case \$2 in lua?*) exit 1 ;; esac"
    install build
    expect_status 0
    expect_equal "$out$err" ""
    install --libraries
    expect_equal "$(head -n 2 <<<"$out" | xargs)" "lua cairo"
}

test_make_asks_pkg_config_only_after_the_install() {
    mkdir -p "my project/tutor"
    cp -r "$ROOT/Makefile" "$ROOT/packaging" "my project"
    touch "my project"/tutor/{main,a,b}.c
    mock pkg-config <<'END'
[ -s "$SCRATCH/installed" ] || { [ "$1" = --exists ] || : >"$SCRATCH/early"; exit 1; }
[ "$1" = --exists ] || echo -I/found
END
    mock cc <<<"[ -s \"\$SCRATCH/installed\" ] && echo \"\$*\" >>\"\$SCRATCH/compiled\""
    mkdir "my project/build"
    ln -s "$(type -P true)" "my project/build/embed"
    mock ar <<<''
    run env -u AR -u CC -u V PATH="$SCRATCH/bin" make -C "my project" -j 4 -o build/embed
    expect_status 0
    expect_out "compile  tutor/main.c"
    expect_equal "$(grep -c -- '-isystem /found' compiled)" 4
    [[ ! -e early ]]
}

run_tests "$@"
