# Goes in each student's project as .gitlab-ci.yml.
# Replace the two addresses. Students can read whatever this job can, so name a pack.
check:
  image: debian:12
  timeout: 15m
  variables:
    COURSE_URL: $CI_SERVER_URL/INSTRUCTOR/PACK.git
    MONGE_URL: $CI_SERVER_URL/INSTRUCTOR/monge.git
  before_script:
    - apt-get update
    - apt-get install --yes --no-install-recommends ca-certificates git make gcc
  script:
    - tools=$(mktemp -d)
    - git clone --depth 1 "$COURSE_URL" "$tools/course"
    - git clone --depth 1 "$MONGE_URL" "$tools/monge"
    - MONGE_INSTALL=yes make -C "$tools/monge"
    - $tools/monge/build/monge check --course "$tools/course" --workspace . --format junit --out pictures >junit.xml
  artifacts:
    when: always
    paths: [pictures]
    reports:
      junit: junit.xml
