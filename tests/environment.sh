# shellcheck shell=bash
# The environment of every test, whatever the settings of the person who runs it.

# The sanitizers exit with 1 by default, which is also how monge says that an answer is wrong.
export SANITIZER_STATUS=99
export ASAN_OPTIONS=exitcode=$SANITIZER_STATUS
export UBSAN_OPTIONS=exitcode=$SANITIZER_STATUS:print_stacktrace=1
export LSAN_OPTIONS=exitcode=$SANITIZER_STATUS:print_suppressions=0
LSAN_OPTIONS+=":suppressions='$(realpath "$(dirname "${BASH_SOURCE[0]}")")/leaks.supp'"

unset "${!LC_@}" LANGUAGE NO_COLOR VISUAL EDITOR TMUX TMUX_PANE COLUMNS LINES
unset MAKEFLAGS MFLAGS MAKELEVEL SANITIZE ONLY MONGE_INSTALL MONGE_PICTURES
export LANG=C.UTF-8
