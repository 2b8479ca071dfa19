#!/usr/bin/env bash
# Usage: tests/run.sh [NAME...]
# Builds and runs the tests, plainly and under the sanitizers, and the linters. A NAME picks
# the test programs or the linter of that name, such as "workspace" or "luacheck".
set -u
shopt -s nullglob
cd "$(dirname "$0")/.." || exit 2
# shellcheck source=tests/environment.sh
source tests/environment.sh

jobs=${JOBS:-$(nproc)}
time_limit=${TEST_TIME_LIMIT:-300}
names=("$@")
passed=0 failed=0 skipped=0

# Every job leaves "PASSED FAILED SKIPPED" in a file here.
results=$(mktemp -d) || exit 2
trap 'rm -rf "$results"' EXIT
trap 'jobs -p | xargs -r kill 2>/dev/null; wait; exit 130' INT TERM

is_chosen() {
    local name
    for name in "${names[@]}"; do
        name=${name##*/}
        name=${name%.*}
        [[ ${name%_test} == "${1%_test}" ]] && return 0
    done
    ((${#names[@]} == 0))
}

# complain TITLE LOG, in one write so that jobs do not interleave.
complain() {
    printf '\nFAILED: %s\n%s\n' "$1" "$(<"$2")"
}

MAKE=(make -k -j "$jobs" HAVE_PACKAGES=1)

# make_failed TITLE LOG
make_failed() {
    grep -av '^  [a-z]* \+[^ ]*$' "$2" >"$results/faults.log"
    complain "$1" "$results/faults.log"
    failed=$((failed + 1))
}

# Reads TAP, and prints how many tests were planned, passed, failed and skipped.
count_results() {
    LC_ALL=C awk '
        /^1\.\.[0-9]+$/ { planned += substr($0, 4) }
        /^(not )?ok .*# SKIP/ { skipped++; next }
        /^ok / { passed++ }
        /^not ok / { failed++ }
        END { print planned + 0, passed + 0, failed + 0, skipped + 0 }' "$1"
}

# run_program NUMBER BUILD PROGRAM, in a subshell.
run_program() {
    local log=$results/$1.log title=$3 command=("$3") status planned good bad left fault=''
    local started=$SECONDS
    if [[ $3 == *.sh ]]; then
        title="$3 with $2/monge" command=(bash "$3")
    fi
    MONGE=$PWD/$2/monge CMOCKA_MESSAGE_OUTPUT=TAP \
        timeout -k 10 "$time_limit" "${command[@]}" >"$log" 2>&1 </dev/null &
    trap 'kill $!; wait; exit' TERM
    wait $! 2>/dev/null
    status=$?
    [[ -z ${TIMES:-} ]] || echo "$((SECONDS - started)) s: $title"
    read -r planned good bad left < <(count_results "$log")
    if ((status == 124)); then
        fault="took more than $time_limit s"
    elif ((status == SANITIZER_STATUS)); then
        fault="a sanitizer found a fault"
    elif ((status != 0 && bad == 0)); then
        fault="ended with status $status"
    elif ((planned == 0 || planned != good + bad + left)); then
        fault="ran $((good + bad + left)) of $planned tests"
    fi
    if [[ -n $fault ]] || ((bad > 0)); then
        complain "$title${fault:+: $fault}" "$log"
        bad=$((bad > 0 ? bad : 1))
    else
        awk -v title="$title" 'sub(/^(not )?ok [-0-9 ]*/, "") && sub(/ ?# SKIP ?/, " ") {
            sub(/^ /, ""); print "skipped: " title ": " $0 }' "$log"
    fi
    echo "$good $bad $left" >"$results/$1.count"
}

# suits BUILD FILE. To fit in ten minutes, the usual run gives each program one build: the
# sanitizers', unless a line in it says otherwise. A thorough run, or one by name, gives it both.
suits() {
    if grep -qx '# The plain build is enough.' "$2"; then
        [[ $1 == build ]]
    elif [[ -n ${THOROUGH:-} ]] || ((${#names[@]} > 0)) || grep -qx '# Both builds matter.' "$2"; then
        true
    elif grep -qx '# Sanitized only on request.' "$2"; then
        [[ $1 == build ]]
    else
        [[ $1 != build ]]
    fi
}

# Pairs of build and program. A build that fails runs nothing, lest an old program pass for it.
queue=()
build_and_queue() {
    local build=$1 targets=() pairs=() file
    for file in tests/e2e/*_test.sh; do
        if is_chosen "$(basename "$file" .sh)" && suits "$build" "$file"; then
            targets=("$build/monge")
            pairs+=("$build" "$file")
        fi
    done
    for file in tests/unit/*_test.c; do
        if is_chosen "$(basename "$file" .c)" && suits "$build" "$file"; then
            targets+=("$build/${file%.c}")
            pairs+=("$build" "$build/${file%.c}")
        fi
    done
    if ((${#targets[@]} > 0)); then
        echo "Building in $build"
        if "${MAKE[@]}" "${@:2}" "${targets[@]}" >"$results/make.log" 2>&1; then
            queue+=("${pairs[@]}")
        else
            make_failed "building in $build" "$results/make.log"
        fi
    fi
}

# The linters take what time the tests leave idle.
declare -A linting=()
start_linters() {
    local linter
    for linter in clang-format luacheck shellcheck clang-tidy; do
        if is_chosen "$linter"; then
            echo "Checking with $linter"
            nice -n 19 "${MAKE[@]}" "$linter" >"$results/$linter.log" 2>&1 &
            linting[$linter]=$!
        fi
    done
}

finish_linters() {
    local linter
    for linter in "${!linting[@]}"; do
        if wait "${linting[$linter]}"; then
            passed=$((passed + 1))
        else
            make_failed "$linter" "$results/$linter.log"
        fi
    done
}

# In a subshell, so that the linters are not counted among its jobs.
run_queue() {
    local i
    trap 'jobs -p | xargs -r kill 2>/dev/null; wait; exit 130' INT TERM
    ((${#queue[@]} > 0)) && echo "Running $((${#queue[@]} / 2)) test programs"
    for ((i = 0; i < ${#queue[@]}; i += 2)); do
        while (($(jobs -pr | wc -l) >= jobs)); do
            wait -n
        done
        run_program "$i" "${queue[i]}" "${queue[i + 1]}" &
    done
    wait
}

count_queue() {
    local i good bad left
    for ((i = 0; i < ${#queue[@]}; i += 2)); do
        read -r good bad left <"$results/$i.count" || good=0 bad=1 left=0
        passed=$((passed + good)) failed=$((failed + bad)) skipped=$((skipped + left))
    done
}

# The slower programs go first, so that the cores finish together.
build_and_queue build/sanitize SANITIZE=1
build_and_queue build
start_linters
run_queue &
wait $!
count_queue
finish_linters

if ((passed + failed + skipped == 0)); then
    echo "FAILED: there is no test or linter named: $*"
    failed=1
fi
((skipped == 0)) || echo "$skipped skipped"
echo "$passed passed, $failed failed"
((failed == 0))
