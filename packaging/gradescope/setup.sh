#!/usr/bin/env bash
# Gradescope runs this once, as root, while it builds the autograder's image.
# AUTOGRADER stands in for the platform's folder when this is tried elsewhere.
set -euo pipefail
cd "${AUTOGRADER:-/autograder}/source"

if ! command -v make >/dev/null || ! command -v cc >/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends make gcc
fi

# The platform shows more cores than it has memory for.
MONGE_INSTALL=yes make -C monge JOBS=2

# A fault shows here, to the instructor, before any student meets it.
monge/build/monge verify --course course --seed "$(<seed)"
