#!/bin/sh
# Usage: words.sh WORD... Given a command line up to the word being typed, from the program's path
# on and without quotes, prints what that word may be; nothing means a file. It asks the program, so
# it is never stale.
monge=$1
shift
command='' previous='' course='' count=0
while [ $# -gt 1 ]; do
    word=$1
    case $previous,$word in
    --course,*) course=$word word='' ;;
    *,--course=*) course=${word#*=} word='' ;;
    *,--mutate | *,--no-pictures | *,--reveal | *,-*=*) word='' ;;
    ,-*) ;;
    ,*)
        command=${command:-$word} word=''
        count=$((count + 1))
        ;;
    *) word='' ;;
    esac
    previous=$word # An option that still wants its value, or nothing.
    shift
done
case $course in
\~/*) course=$HOME/${course#*/} ;;
esac

# What comes before the part being typed, as in --format=ju or --only vectors,pla.
current=${1:-} before=''
case $previous,$current in
,--*=*) previous=${current%%=*} before=${current%%=*}= ;;
esac
case $previous,$current in
--only,*,*) before=${current%,*}, ;;
esac

field() {
    sed -En "s/^ *\"($1)\": \"([[:alnum:]_-]*)\",\$/\2/p" | sort -u
}

help() {
    "$monge" "$@" --help
}

ids() {
    "$monge" list --format json ${course:+--course "$course"} | field "$1"
}

choices() {
    case $previous,$command,$count,$current in
    --format,*) help ${command:+"$command"} | sed -n 's/^Formats: //p' | tr ' ' '\n' ;;
    --pictures,*) printf '%s\n' auto sixel kitty iterm2 braille ;;
    --for,*) printf '%s\n' students gradescope ;;
    --only,*) ids 'id|unit' ;;
    -*) ;;
    ,"$command","$count",-*)
        help ${command:+"$command"} | sed -n 's/^  \(-[a-zA-Z], \)\{0,1\}\(--[a-z-]*\).*/\2/p'
        ;;
    ,,0,* | ,help,1,*) help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' ;;
    ,doc,1,*) "$monge" doc --format json | field name ;;
    ,new,1,*) printf '%s\n' course exercise ;;
    ,check,1,* | ,open,1,*) ids id ;;
    ,verify,* | ,bless,* | ,pack,*) ids 'id|unit' ;;
    esac
}

choices 2>/dev/null | while read -r choice; do
    printf '%s\n' "$before$choice"
done
