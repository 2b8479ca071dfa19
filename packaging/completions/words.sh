#!/bin/sh
# Usage: words.sh WORD... Given a command line up to the word being typed, from the program's name
# on, prints what may come next; nothing means a file. It asks the program, so it is never stale.
monge=$1
shift
command='' previous='' course='' count=0
while [ $# -gt 1 ]; do
    case $previous,$1 in
    --course,*) course=$1 ;;
    *,-*) ;;
    --mutate,* | --no-pictures,* | --reveal,* | [!-]*,* | ,*)
        command=${command:-$1}
        count=$((count + 1))
        ;;
    esac
    previous=$1
    shift
done

field() {
    sed -n "s/^ *\"$1\": \"\([[:alnum:]_-]*\)\",\$/\1/p"
}

help() {
    "$monge" ${command:+"$command"} --help
}

exec 2>/dev/null
case $previous,$command,$count,${1:-} in
--format,*) help | sed -n 's/^Formats: //p' | tr ' ' '\n' ;;
--pictures,*) printf '%s\n' auto sixel kitty iterm2 braille ;;
*,*,*,-*) help | sed -n 's/^  \(-[a-zA-Z], \)\{0,1\}\(--[a-z-]*\).*/\2/p' ;;
--mutate,*) "$monge" list --format json ${course:+--course "$course"} | field id ;;
-*) ;;
*,,0,*) help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p' ;;
*,doc,1,*) "$monge" doc --format json | field name ;;
*,new,1,*) printf '%s\n' course exercise ;;
*,check,1,* | *,open,1,* | *,verify,* | *,bless,* | *,pack,*)
    "$monge" list --format json ${course:+--course "$course"} | field id
    ;;
esac
