#!/bin/sh
# Usage: manual.sh MONGE. Prints the man page, whose commands and options come from --help.
set -eu
monge=$1

escape() {
    sed 's/\\/\\e/g; s/-/\\-/g; s/^\([.'\'']\)/\\\&\1/'
}

cat <<PAGE
.TH MONGE 1 "" "$("$monge" --version)" "User Commands"
.SH NAME
monge \- a terminal course in the geometry behind computational design
.SH SYNOPSIS
.B monge
.RI [ COMMAND ]
.RI [ OPTIONS ]
.SH DESCRIPTION
With no command, Monge opens the tutor where you left off.
Read a lesson, answer its exercises in Lua, and watch the drawing follow.
Press ? there for the keys.
The other commands run scripts, grade answers and classes, and check courses.
.SH COMMANDS
PAGE
"$monge" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' | while read -r command; do
    "$monge" "$command" --help | escape | awk '
        sub(/^Usage: /, "") { print ".SS " $0; next }
        /^Options:$/ { next }
        /^$/ { next }
        match($0, /^  (\\-[a-zA-Z], )?\\-\\-[-\\a-z]+( [A-Z][^ ]*)? +/) {
            name = substr($0, 3, RLENGTH - 2)
            sub(/ +$/, "", name)
            print ".TP\n.B " name "\n" substr($0, RLENGTH + 1)
            next
        }
        { print ".PP\n" $0 }'
done
cat <<'PAGE'
.SH EXIT STATUS
.TP
.B 0
Passed, or done.
.TP
.B 1
The answer, script or comparison failed.
.TP
.B 2
Wrong usage, or a fault in the course or the machine.
.SH ENVIRONMENT
.TP
.BR VISUAL ", " EDITOR
The external editor.
.TP
.B NO_COLOR
If set, no colour is used.
.SH FILES
.TP
.I ~/monge
The default workspace: answers and progress.
.SH SEE ALSO
The manual, in
.I share/doc/monge
under the prefix where Monge is installed.
PAGE
