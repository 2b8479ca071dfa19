#!/usr/bin/env bash
# Gradescope runs this for each submission.
# AUTOGRADER stands in for the platform's folder when this is tried elsewhere.
set -euo pipefail
cd "${AUTOGRADER:-/autograder}"
mkdir -p results
rm -f results/results.json

status=0
source/monge/build/monge check --course source/course --workspace submission \
    --seed "$(<source/seed)" --format gradescope >results/results.part || status=$?

# Past 1, the course or the machine is at fault. Without results, the platform reports a failure of
# the autograder, where a low score would have passed for the student's.
if ((status > 1)); then
    exit "$status"
fi
mv results/results.part results/results.json
