#!/usr/bin/env bash
# monge grade: finding answers in folders and downloads, and filling in Moodle's worksheet.
# shellcheck source=tests/e2e/lib.sh
source "$(dirname "$0")/lib.sh"
# shellcheck source=tests/e2e/class.sh
source "$ROOT/tests/e2e/class.sh"

# zipped ZIP FOLDER [OPTION...]: moves the folder's contents into a zip.
zipped() {
    mkdir -p "$(dirname "$1")"
    (cd "$2" && zip -qry "${@:3}" "$SCRATCH/$1" .)
    rm -r "$2"
}

# graded SUBMISSIONS ROW...: grades `double` alone.
graded() {
    grade_class "$1" --only double --no-pictures
    expect_status 0
    expect_lines out/grades.csv student,double,total "${@:2}"
}

test_a_course_is_no_answer_and_a_pack_is_no_course() {
    mkdir -p class/a
    cp -r course class/a/
    graded class a,0,0
    grep -q 'solution.lua.*part of a course' out/notes.txt
    "$MONGE" pack --course course --out pack
    run "$MONGE" grade class --course pack --out packed
    expect_status 2
    expect_err 'lacks the hidden cases'
}

test_a_grade_that_the_clock_decided_is_marked_unsteady() {
    sed -i 's/title =/limits = { seconds = 1 }, &/' course/exercises/01-unit/01-double/exercise.lua
    put class/a/double.lua 'function double(v) return ("a"):rep(40):find(("a*"):rep(40) .. "b") end'
    graded class a,0,0
    expect_equal "$(jq '[.. | .unsteady? | select(.)] | length' out/results.json)" 1
}

test_answers_are_found_and_choices_are_listed() {
    right class/a/deep/er/Double.LUA.txt
    wrong class/a/__MACOSX/double.lua
    wrong class/a/._double.lua
    wrong class/a/shift.lua
    wrong class/b/double.lua
    right 'class/b/double (2).lua'
    cp course/exercises/01-unit/01-double/starter.lua class/b/double-3.lua
    right class/c/my_double_answer.lua
    put class/c/essay.pdf words
    put class/c/work.RAR words
    right inner/work/double.lua
    zipped outer/inner.ZIP inner
    zipped class/d.zip outer
    right class/double.lua
    graded class a,1,1 b,1,1 c,1,1 d,1,1
    expect_out 'b/double.lua: it also answers double, but b/double (2).lua was graded'
    expect_out 'c/my_double_answer.lua: it was taken as the answer to double'
    expect_out 'c/essay.pdf: its name matches no exercise'
    expect_out 'c/work.RAR: only zips are opened'
    expect_out "double.lua: it is in no student's folder"
    expect_equal "$(wc -l <out/notes.txt)" 6
    zip -qr whole.zip class
    graded whole.zip a,1,1 b,1,1 c,1,1 d,1,1
    grade_class class --out class/results --no-pictures
    grade_class class --out class/results --no-pictures
    expect_out '4 students'
}

test_a_zip_of_one_student_is_not_a_class() {
    right class/student-1/01-unit/double.lua
    zipped class.zip class
    graded class.zip student-1,1,1
}

test_a_name_may_start_with_a_dot() {
    right 'files/. Student_1_assignsubmission_file/double.lua'
    right 'files/._. Student_1_assignsubmission_file'
    graded files '. Student,1,1'
    zipped moodle.zip files
    graded moodle.zip '. Student,1,1'
}

test_a_canvas_download() {
    wrong files/student_one_11_900_double.lua
    right files/student_one_11_950_double-1.lua.txt
    right files/stüdent_LATE_12_901_Double.lua
    wrong files/stüdent_13_902_double.lua
    right inner/double.lua
    zipped files/LATE_anon_14_903_work.zip inner
    local rows=('anon_14,1,1' 'student_one,1,1' 'stüdent (12),1,1' 'stüdent (13),0,0')
    graded files "${rows[@]}"
    zipped downloads/submissions.zip files
    graded downloads "${rows[@]}"
    graded downloads/submissions.zip "${rows[@]}"
    expect_in out/canvas.csv anon_14,14,,,,1 student_one,11,,,,1 'stüdent (13),13,,,,0'
    expect_equal "$(jq -c '[.students[].late]' out/results.json)" '[true,false,true,false]'
}

make_moodle_class() {
    right 'files/Student A_101_assignsubmission_file/double.lua'
    wrong 'files/Student_B_102_assignsubmission_file_/double.lua'
    right 'files/Student C_103_assignsubmission_file_double.lua'
    zipped moodle.zip files
}

# filled WORKSHEET [OPTION...]
filled() {
    grade_class moodle.zip --only double --no-pictures --worksheet "$@"
}

test_a_moodle_download_and_its_worksheet() {
    make_moodle_class
    graded moodle.zip 'Student A,1,1' 'Student C,1,1' Student_B,0,0
    local heading='Identifier,"Full name",Grade,"Maximum Grade",Modified'
    printf '%s\n' "$heading" '"Participant 102",=1+2,5.00,20.00,-' \
        '"Participant 101","A, ""x""' 'y",,20.00,-' '"Participant 7",D,3.00,20.00,-' >sheet.csv
    filled sheet.csv
    expect_status 0
    expect_out 'sheet.csv: has no row for Student C'
    expect_out 'grades for 2 of 3 students, out of 20'
    expect_lines out/moodle.csv "$heading" "\"Participant 102\",'=1+2,0.00,20.00,-" \
        '"Participant 101","A, ""x""' 'y",20.00,20.00,-' '"Participant 7",D,3.00,20.00,-'
}

test_a_worksheet_in_any_language_and_encoding() {
    make_moodle_class
    local encoding
    printf '%s\r\n' 'sep=;' 'Идентификатор;Имя;Оценка;Максимум' 'Участник 101;А;;10,00' \
        'Участник 102;Б;;10,00' ';;;' >sheet.txt
    sed -e 's/А;;/А;10,00;/' -e 's/Б;;/Б;0,00;/' sheet.txt >wanted.txt
    for encoding in UTF-8 WINDOWS-1251 SHIFT_JIS; do
        iconv -f UTF-8 -t $encoding sheet.txt >sheet.csv
        filled sheet.csv
        iconv -f $encoding -t UTF-8 out/moodle.csv | cmp - wanted.txt
    done
    tr ';' '\t' <sheet.txt | iconv -f UTF-8 -t UTF-16 >sheet.csv
    filled sheet.csv
    expect_in out/moodle.csv $'Участник 101\tА\t10,00\t10,00'
}

test_an_ambiguous_worksheet_asks_for_its_columns() {
    make_moodle_class
    printf '%s\n' ID,Prüfer,Bewertung,Bestwertung 'Teilnehmer/in101,,"5,00","10,00"' >sheet.csv
    filled sheet.csv
    expect_status 2
    expect_err 'sheet.csv:1: more than one column seems to hold the grades. Give --grade-column'
    expect_err '3 Bewertung'
    [[ -e out/grades.csv && ! -e out/moodle.csv ]] || fail "only the worksheet should be lacking"
    filled sheet.csv --grade-column bewertung --id-column 1
    expect_in out/moodle.csv 'Teilnehmer/in101,,"10,00","10,00"'
    printf '%s\n' 'Maximum Grade,Identifier,Grade' '8,Participant 101,' 16,Total,x >sheet.csv
    filled sheet.csv
    expect_in out/moodle.csv '8,Participant 101,8.00'
    echo 'n/a,Participant 102,' >>sheet.csv
    filled sheet.csv
    expect_err "column 1, 'Maximum Grade', should hold the same maximum grade"
    filled moodle.zip
    expect_err 'moodle.zip: is not a CSV file'
}

test_entries_reach_nothing_outside() {
    right secret/double.lua
    mkdir -p class/a inner
    ln -s "$SCRATCH/secret/double.lua" class/a/double.lua
    ln -s "$SCRATCH/secret" class/a/folder
    ln -s "$SCRATCH/secret/double.lua" inner/double.lua
    right inner/xx/double.lua
    zipped class/b/work.zip inner
    sed -i 's|xx/|../|g' class/b/work.zip
    put class/c/broken.zip 'not a zip'
    right class/c/double.lua
    graded class a,0,0 b,0,0 c,1,1
    expect_out 'a/folder: it is a link'
    expect_out 'b/work.zip/double.lua: it is a link'
    expect_out 'b/work.zip/../double.lua: its path leads outside'
    expect_out 'c/broken.zip: it is damaged'
    expect_equal "$(find . -name double.lua -type f | wc -l)" 2
}

# declare_size ZIP BYTES: overwrites the unpacked size of the zip's only entry.
declare_size() {
    local start
    start=$(grep -obUaP 'PK\x01\x02' "$1" | cut -d: -f1)
    printf '%b' "$2" | dd of="$1" bs=1 seek=$((start + 24)) conv=notrunc status=none
}

test_the_limits_on_archives_hold() {
    right inner/double.lua
    zipped class/a/work.zip inner -0
    mkdir class/{b,c,d}
    cp class/a/work.zip class/d/0.zip
    declare_size class/a/work.zip '\x01\x00\x00\x90'
    awk 'BEGIN { for (i = 0; i <= 500000; i++) printf "PK\001\002" }' >class/b/work.zip
    right class/c/double.lua
    local depth
    for depth in {1..8}; do
        (cd class/d && zip -qm "$depth.zip" "$((depth - 1)).zip")
    done
    graded class a,0,0 b,0,0 c,1,1 d,0,0
    expect_out 'a/work.zip: it unpacks to more than the limit of 2 GB'
    expect_out 'b/work.zip: it holds more than the limit of 500,000 entries'
    expect_out '8 deep'
}

test_a_damaged_download_is_no_zero() {
    right class/a/double.lua
    wrong class/b/double.lua 9
    zipped class.zip class -0
    sed -i 's/9 \* v/2 * v/' class.zip
    grade_class class.zip --only double --no-pictures
    expect_status 2
    expect_err 'b/double.lua: cannot be read: CRC error'
    expect_lines out/grades.csv student,double,total a,1,1 b,,
}

run_tests "$@"
