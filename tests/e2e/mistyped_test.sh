#!/usr/bin/env bash
# Lua's errors in a beginner's words, and files as people save them.
# Sanitized only on request.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/answers.sh
source "$ROOT/tests/e2e/answers.sh"

# says BODY LINE TEXT: the message has that line's number and the text, and shows the line.
says() {
    project "$1"
    told "answer.lua:$2: " "$3" "$2 | "
}

test_habits_from_other_languages() {
    says 'if u != v then end' 2 '~='
    says 'if u.x = 3 then end' 2 '=='
    says 'local x = 1\n  x += 1' 3 'x = x + ...'
    says 'if u.x > 0 && u.y > 0 then end' 2 "'and'"
    says '// a comment\n  return u' 2 '--'
    says 'if u.x > 0:\n    return u' 2 'then'
    says 'local t = [1, 2]' 2 'braces'
    says 'return (1, 2)' 2 'point(x, y)'
    says 'return True' 2 "'true'"
    says 'Return u' 2 "write 'return'"
    says 'return u // the shadow' 2 'two hyphens'
    says 'for i in range(3) do end' 2 'for i = 1, n do'
    says '\x60\x60\x60lua' 2 'marks where code starts'
    says 'local function f(a, b) {\n  return a\n  }' 2 'no braces around'
    says 'return v * u:length' 2 'needs brackets'
}

test_what_was_left_open_is_found_where_it_opened() {
    says 'if u.x > 0 then\n    return u\n  return v' 2 "'if' on this line has no 'end'"
    says 'for i = 1, 3 do\n    print(i)\n  print(0)' 2 "'for' on this line has no 'end'"
    says 'local w = vector(1, 2\n  return w' 2 "'(' on this line is never closed"
    says 'if u.x > 0\n    return u\n  end' 2 "'then'"
    says 'if u.x > 0 then\n  else if u.y > 0 then\n  end' 3 'elseif'
    says 'print("hello)' 2 'closing quote'
    says 'return u +' 2 "missing after the '+'"
}

test_names() {
    says 'return vectr(1, 2)' 2 "did you mean 'vector'?"
    says 'return Vector(1, 2)' 2 'Capital letters matter'
    says 'local shadow = u\n  return shadwo' 3 "did you mean 'shadow'?"
    says 'return sqrt(2) * v' 2 'math.sqrt'
    says 'return u:Dot(v)' 2 "did you mean 'dot'?"
    says 'local vector = 3\n  return vector(1, 2)' 3 'also uses that name'
    says 'distance = 3\n  return distance(u, v)' 3 'also uses that name'
    grade project-vector 'function Project(u, v) end'
    told "answer.lua:1: " "'project', not 'Project'"
}

test_values_misused() {
    says 'return v * u.dot(v)' 2 'colon'
    says 'return v * u.length()' 2 'colon'
    says 'return v * u.length' 2 'v:length()'
    says 'return u:x()' 2 'a field, not a function'
    says 'local t = { u }\n  return t[0] * 2' 3 'lists start at 1'
    says 'local t = { u }\n  return t[0].x' 3 'lists start at 1'
    says 'return ORIGIN + ORIGIN' 2 'q - p'
    says 'u.x = 1' 2 'cannot be changed'
    says 'if 1 < u.x < 3 then end' 2 'cannot be chained'
    says 'for item in { 1 } do end' 2 'ipairs'
    says 'return vector(0 / 0, 1)' 2 'NaN'
}

test_a_missing_return() {
    project "local shadow = $RIGHT"
    told "'return'"
    project "print($RIGHT)"
    told 'print only shows' '> vector(3, 0, 0)'
}

# save FORM: standard input, as that kind of editor would save it.
save() {
    case $1 in
    bom) printf '\xef\xbb\xbf' && cat ;;
    crlf) sed 's/$/\r/' ;;
    cr) tr '\n' '\r' ;;
    unended) head -c -1 ;;
    notepad) sed 's/$/\r/' | iconv -f UTF-8 -t UTF-16 ;;
    *) iconv -f UTF-8 -t "$1" ;;
    esac
}

test_every_encoding_grades_like_the_clean_file() {
    local form body clean
    for body in "return $RIGHT" 'return u.dot(v) -- façade' 'return u != v'; do
        printf -- '-- café, 90°\nfunction project(u, v)\n  %s\nend -- é\n' "$body" >clean.lua
        cp clean.lua answer.lua
        run "$MONGE" check project-vector answer.lua
        clean="$status $out"
        for form in bom crlf cr unended notepad UTF-16LE UTF-16BE WINDOWS-1252; do
            save "$form" <clean.lua >answer.lua
            run "$MONGE" check project-vector answer.lua
            expect_equal "$form $status $out" "$form $clean"
        done
    done
    expect_out 'answer.lua:3: '
}

test_what_slides_do_to_code() {
    local quoted='print(“it\xe2\x80\x99s”, \xe2\x80\x98a\xe2\x80\x99, "−”)'
    project "$quoted\xc2\xa0return $RIGHT − vector(0, 0) – 0 * u"
    expect_status 0
    expect_out $'it’s\ta\t−'
    says 'return u × v' 2 'cross'
    says 'return u — v' 2 'long dash'
    says 'print(“unclosed)' 2 'curly quote'
    says 'local größe = 1' 2 'U+00F6'
}

test_documents_are_named_as_such() {
    printf '{\\rtf1\\ansi function project(u, v) end}' >answer.lua
    run "$MONGE" check project-vector answer.lua
    told 'answer.lua' 'plain text'
    printf 'PK\3\4\24\0\6\0word/document.xml' >answer.lua
    run "$MONGE" check project-vector answer.lua
    told 'Word'
}

test_course_files_get_the_same_care() {
    local course='mon cours à moi' file
    mkdir -p "$course/exercises/01-a" "$course/lessons/01-a"
    cp -r "$ROOT"/exercises/*/*-project-vector "$course/exercises/01-a/"
    for file in "$course"/exercises/01-a/*/*.lua; do
        save notepad <"$file" >saved && mv saved "$file"
    done
    # shellcheck disable=SC2016 # The backquotes are Markdown.
    printf '# Façades\n\n```lua\nprint(3 – 1) --> 2\n```\n' | save cr | save WINDOWS-1252 \
        >"$course/lessons/01-a/01-b.md"
    run "$MONGE" verify --course "$course"
    expect_status 0
    expect_out 'one sample'
    run "$MONGE" list --course "$course"
    expect_out 'Façades'
}

test_decimal_commas_change_nothing() {
    localedef -i de_DE -f UTF-8 "$SCRATCH/de_DE.UTF-8" || skip "localedef cannot make de_DE"
    local german=(env LOCPATH="$SCRATCH" LC_ALL=de_DE.UTF-8)
    expect_equal "$("${german[@]}" printf '%.1f' 1)" 1,0
    project "print(0.5, tonumber('1.5')) return $RIGHT * 1.25" --format json --out plain
    local plain=$out
    mv plain first
    run "${german[@]}" "$MONGE" check project-vector answer.lua --format json --out plain
    expect_equal "$out" "$plain"
    cmp first/difference.png plain/difference.png
}

run_tests "$@"
