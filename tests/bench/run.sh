#!/usr/bin/env bash
# Runs tests/bench/NAME_bench.sh for each NAME given, or all of them, one after another.
set -euo pipefail
cd "$(dirname "$0")"

scripts=("${@/%/_bench.sh}")
if (($# == 0)); then
    scripts=(*_bench.sh)
fi
for script in "${scripts[@]}"; do
    if [[ ! -f $script ]]; then
        echo "tests/bench/$script: there is no such benchmark" >&2
        exit 2
    fi
done

processor=$(sed -n '/^model name/{s/.*: //p;q}' /proc/cpuinfo 2>/dev/null || true)
echo "$(nproc) cores, ${processor:-$(uname -m)};$(uptime | sed 's/.*, \+load/ load/')"
failed=0
for script in "${scripts[@]}"; do
    printf '\n%s\n' "${script%_bench.sh}"
    bash "$script" || failed=1
done
exit "$failed"
