#!/usr/bin/env bash
# make install, uninstall, deb and dist.
# The plain build is enough.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"

made() {
    run make --no-print-directory -C "$ROOT" HAVE_PACKAGES=1 "$@"
    expect_status 0
}

test_an_installed_monge_works_wherever_it_is_moved() {
    made install PREFIX=/opt/monge DESTDIR="$PWD/a stage"
    mv "a stage/opt/monge" "my prefix"
    PATH="$PWD/my prefix/bin:$PATH"
    run monge list --format json
    expect_out "$PWD/my prefix/share/monge/exercises"
    run monge check project-vector "$ROOT/docs/samples/right.lua"
    expect_status 0
    run monge pack project-vector --for gradescope --out grader.zip
    expect_status 0
    grep -q '^\.SS monge grade SUBMISSIONS' "my prefix/share/man/man1/monge.1"
    grep -qx '\.B \\-\\-shard I/N' "my prefix/share/man/man1/monge.1"
    # shellcheck source=packaging/completions/monge.bash
    source "my prefix/share/bash-completion/completions/monge"
    COMP_LINE='monge check project-v' COMP_POINT=21 _monge monge project-v check
    expect_equal "${COMPREPLY[*]}" project-vector
}

test_the_geometry_core_is_a_library_and_uninstall_leaves_no_file() {
    made install PREFIX="$PWD/prefix"
    local flags
    read -ra flags < <(PKG_CONFIG_PATH=prefix/lib/pkgconfig pkg-config --cflags --libs monge-geometry)
    cc -std=c11 -Wall -Werror "$ROOT/docs/samples/nearest.c" "${flags[@]}" -o nearest
    expect_equal "$(./nearest)" 3.0425553170
    # Each object links with the C library alone.
    echo 'int main(void) { return 0; }' |
        cc -x c - -x none -Wl,--whole-archive "${flags[@]}" -Wl,--no-whole-archive -o whole
    made uninstall PREFIX="$PWD/prefix"
    expect_equal "$(find prefix -type f)" ''
}

test_the_package_names_its_dependencies() {
    command -v dpkg-shlibdeps >/dev/null || skip "there is no dpkg-shlibdeps"
    made deb
    local package=${out##*install ./}
    run dpkg-deb --field "$ROOT/$package" Depends
    expect_out liblua5.4
    expect_out libcairo2
    dpkg-deb --extract "$ROOT/$package" root
    run root/usr/bin/monge check project-vector "$ROOT/docs/samples/wrong.lua"
    expect_status 1
}

test_the_source_archive_holds_all_that_a_build_reads() {
    made dist
    local version
    version=$("$MONGE" --version)
    tar -xzf "$ROOT/build/monge-${version#monge }.tar.gz"
    [[ -x monge-${version#monge }/.ci/run ]]
    diff -r --exclude='.*' --exclude=build "$ROOT" "monge-${version#monge }"
}

run_tests "$@"
