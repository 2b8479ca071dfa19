# Goes in each student's repository as .github/workflows/monge.yml.
# Replace the two repositories. Students can read whatever this job can, so name a pack.
name: Monge
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          path: answers
      - uses: actions/checkout@v4
        with:
          repository: INSTRUCTOR/PACK
          path: course
      - uses: actions/checkout@v4
        with:
          repository: INSTRUCTOR/monge
          path: monge
      - run: MONGE_INSTALL=yes make -C monge
      - run: monge/build/monge check --course course --workspace answers --format github --out pictures
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: pictures
          path: pictures
          if-no-files-found: ignore
