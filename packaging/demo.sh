#!/bin/sh
# What `make run` does without a terminal: grades one right and one wrong sample answer.
# Usage: demo.sh [PROGRAM [FOLDER]], with paths from the top of the project.
set -u
cd "$(dirname "$0")/.." || exit 2
monge=${1:-build/monge}
folder=${2:-build/demo}

# grade NAME EXPECTED-STATUS
grade() {
    sample=docs/samples/$1.lua
    printf '\nThe %s answer, %s:\n\n' "$1" "$sample"
    sed 's/^/    /' "$sample"
    printf '\n$ %s check project-vector %s --out %s\n' "$monge" "$sample" "$folder/$1"
    "$monge" check project-vector "$sample" --out "$folder/$1"
    status=$?
    if [ "$status" != "$2" ]; then
        echo "$sample: expected exit status $2, but got $status" >&2
        exit 1
    fi
}

echo "There is no terminal for the tutor, so here are two sample answers being graded."
grade right 0
grade wrong 1
printf '\nThe diagrams (yours.png, expected.png and difference.png) are in:\n'
printf '  %s\n' "$(realpath "$folder/right")" "$(realpath "$folder/wrong")"
echo "To open the tutor, type 'make run' in a terminal."
