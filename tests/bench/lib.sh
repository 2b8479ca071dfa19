# shellcheck shell=bash
# The library of the benchmarks. A script that sources it runs under `set -e`, in an empty folder
# that is removed afterwards.
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd -P)
MONGE=$(realpath -m "${MONGE:-$ROOT/build/monge}")
SCRATCH=$(mktemp -d)
export ROOT MONGE SCRATCH LC_ALL=C.UTF-8
trap 'rm -rf "$SCRATCH"' EXIT
cd "$SCRATCH"

# The resident kilobytes of a process and all that it has started. Shared pages count for each.
family_memory() {
    ps -e -o pid=,ppid=,rss= | awk -v top="$1" '
        { parent[$1] = $2; size[$1] = $3 }
        END {
            for (process in size) {
                for (at = process; at in parent && at != top; at = parent[at]) {}
                total += at == top ? size[process] : 0
            }
            print total
        }'
}

# measure COMMAND...: sets $wall and $cpu in seconds, and $memory in MB: the most that its processes
# were seen to hold together, or the peak of the largest if that is more. Its output goes to ./log.
measure() {
    local process seen most=0 user system peak
    env time -o "$SCRATCH/time" -f '%e %U %S %M' "$@" >"$SCRATCH/log" 2>&1 &
    process=$!
    while kill -0 "$process" 2>/dev/null; do
        seen=$(family_memory "$process")
        most=$((seen > most ? seen : most))
        sleep 0.5
    done
    if ! wait "$process"; then
        cat "$SCRATCH/log" >&2
        return 1
    fi
    read -r wall user system peak <"$SCRATCH/time"
    cpu=$(calculate "$user + $system")
    memory=$(((peak > most ? peak : most) / 1024))
    export wall cpu memory
}

# calculate EXPRESSION
calculate() {
    awk "BEGIN { print $1 }"
}

# require CONDITION MESSAGE: for what does not depend on the machine's speed.
require() {
    if ! awk "BEGIN { exit !($1) }"; then
        echo "FAILED: $2" >&2
        exit 1
    fi
}
