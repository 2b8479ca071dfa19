#!/usr/bin/env bash
# Usage: includes.sh ROOT. Prints each line of C under ROOT that breaks the layers of
# docs/architecture.md, as "file:line: what is wrong", and fails if there is one.
set -euo pipefail
cd "$1"

# shellcheck disable=SC2016 # The dollars are awk's.
find support geometry script renderer grader tutor -name '*.[ch]' ! -name '.*' -exec awk '
    BEGIN {
        below["geometry"] = "support/buffer.h"
        below["script"] = below["renderer"] = "support/ geometry/"
        below["grader"] = below["script"] " script/ renderer/"
        below["tutor"] = below["grader"] " grader/"
        home["^(lua|lualib|lauxlib)\\.h$"] = "^(script|grader)/"
        home["^cairo"] = "^renderer/"
        home["curses|^term\\.h$"] = "^tutor/shell/"
        pure = "^(assert|float|limits|math|setjmp|std(lib|arg|atomic|bool|def|int|io)|string|sys/queue)\\.h$"
        files = "(FILE|stdin|stdout|stderr)([^[:alnum:]_]|$)|(fopen|printf|puts|putchar|getchar|scanf|perror)\\("
    }
    function complain(text) {
        printf "%s:%d: %s\n", FILENAME, FNR, text
        failed = 1
    }
    function may_include(header,    count, starts, i) {
        count = split(layer "/ " below[layer], starts)
        for (i = 1; i <= count; i++) {
            if (index(header, starts[i]) == 1) return header !~ /\.\./
        }
        return 0
    }
    FNR == 1 { layer = substr(FILENAME, 1, index(FILENAME, "/") - 1) }
    /^[ \t]*#[ \t]*include/ {
        split($0, parts, /["<>]/)
        header = parts[2]
        if (/"/ || header ~ /^(support|geometry|script|renderer|grader|tutor)\//) {
            allowed = may_include(header)
        } else {
            allowed = layer != "geometry" || header ~ pure
            for (library in home) {
                if (header ~ library && FILENAME !~ home[library]) allowed = 0
            }
        }
        if (!allowed) complain(layer "/ may not include " header)
    }
    # stdio.h is there for snprintf.
    layer == "geometry" && $0 ~ "(^|[^[:alnum:]_])(" files ")" {
        complain("geometry/ may not use files")
    }
    END { exit failed }' {} +
