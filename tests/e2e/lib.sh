# shellcheck shell=bash
# The library of the end-to-end tests. A script sources it, defines functions named test_*, and
# ends with `run_tests "$@"`; its arguments choose tests by name.
#
# Each test runs in a subshell of its own under `set -e`, standing in an empty folder, $SCRATCH,
# with an empty $HOME. If the script defines `set_up` or `tear_down`, they run before and after
# each test, whether it passes or not.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
MONGE=$(realpath -m "${MONGE:-$ROOT/build/monge}")
MONGE_SHARED=$(cd "$ROOT" && realpath -m "${MONGE_SHARED:-../shared}")
export ROOT MONGE MONGE_SHARED

# shellcheck source=tests/environment.sh
source "$ROOT/tests/environment.sh"

readonly SKIP_STATUS=77
status=0 out='' err='' last_command=''

# fail MESSAGE: ends the test, showing the line that failed and what the last `run` did.
fail() {
    local frame=0
    while [[ ${BASH_SOURCE[frame + 1]} == "${BASH_SOURCE[0]}" ]]; do
        frame=$((frame + 1))
    done
    {
        echo "${BASH_SOURCE[frame + 1]}:${BASH_LINENO[frame]}: $*"
        if [[ -n $last_command ]]; then
            printf 'last run: %s\nstatus: %s\n' "$last_command" "$status"
            printf -- '--- out\n%s\n--- err\n%s\n' "$out" "$err"
        fi
    } >>"$test_folder/failure"
    exit 1
}

# skip REASON: ends the test without a verdict.
skip() {
    echo "$*" >"$test_folder/skipped"
    exit "$SKIP_STATUS"
}

# run COMMAND...: keeps $status, $out and $err. A sanitizer's report always fails the test.
run() {
    last_command=$*
    status=0
    "$@" >"$test_folder/out" 2>"$test_folder/err" || status=$?
    out=$(<"$test_folder/out")
    err=$(<"$test_folder/err")
    [[ $status != "$SANITIZER_STATUS" ]] || fail "a sanitizer found a fault"
}

expect_status() {
    [[ $status == "$1" ]] || fail "expected status $1, got $status"
}

# These three look for literal text anywhere in the output.
expect_out() {
    [[ $out == *"$1"* ]] || fail "expected in the output: $1"
}

expect_err() {
    [[ $err == *"$1"* ]] || fail "expected in the error output: $1"
}

expect_no_out() {
    [[ $out != *"$1"* ]] || fail "did not expect in the output: $1"
}

expect_equal() {
    [[ $1 == "$2" ]] || fail "expected these to be equal:"$'\n'"  $1"$'\n'"  $2"
}

# Runs in the test's subshell.
enter_test() {
    export SCRATCH=$test_folder/scratch HOME=$test_folder/home TMPDIR=$test_folder/tmp
    mkdir "$SCRATCH" "$HOME" "$TMPDIR"
    # A report in a file is seen even when its program ran in a pipeline or in tmux.
    ASAN_OPTIONS+=":log_path='$test_folder/sanitizer'"
    cd "$SCRATCH" || exit
    set -eE
    # Only the test's own shell reports: a command substitution may fail on purpose.
    test_shell=$BASHPID
    trap '[[ $BASHPID != "$test_shell" ]] || fail "this command failed: $BASH_COMMAND"' ERR
    if declare -F tear_down >/dev/null; then
        trap 'trap - ERR; set +e; tear_down' EXIT
    fi
    if declare -F set_up >/dev/null; then
        set_up
    fi
    "$1"
}

run_one_test() {
    local test_folder result
    test_folder=$(cd "$(mktemp -d)" && pwd -P)
    (enter_test "$1") >"$test_folder/log" 2>&1 </dev/null
    result=$?
    if compgen -G "$test_folder/sanitizer.*" >/dev/null; then
        cat "$test_folder"/sanitizer.* >>"$test_folder/failure"
    fi
    # The file also catches a `fail` in a pipeline or a substitution, which ends only that part.
    if [[ -e $test_folder/failure ]]; then
        result=1
    fi
    if ((result == 0)); then
        echo "ok - $1"
    elif ((result == SKIP_STATUS)) && [[ -e $test_folder/skipped ]]; then
        echo "ok - $1 # SKIP $(<"$test_folder/skipped")"
        result=0
    else
        echo "not ok - $1"
        cat "$test_folder/log" "$test_folder/failure" 2>/dev/null | awk '{ print "#   " $0 }'
    fi
    chmod -R u+rwx "$test_folder"
    rm -rf "$test_folder"
    return "$result"
}

# Prints the results as TAP, and fails if any test did.
run_tests() {
    local names=("$@") name failed=0
    if (($# == 0)); then
        mapfile -t names < <(compgen -A function test_)
    fi
    # A test called as a condition would lose `set -e`, so its status is read afterwards.
    set +e
    echo "1..${#names[@]}"
    for name in "${names[@]}"; do
        run_one_test "test_${name#test_}"
        failed=$((failed || $?))
    done
    return "$failed"
}
