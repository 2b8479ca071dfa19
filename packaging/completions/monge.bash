# Completion of monge for bash.
_monge() {
    local program line=${COMP_LINE:0:COMP_POINT} typed choice piece=${2-}
    local -a words
    # COMP_WORDS is split at = and keeps its quotes. xargs takes quotes off, and runs nothing.
    mapfile -t words < <(xargs printf '%s\n' <<<"$line" 2>/dev/null)
    [[ $line == *[^\\]' ' ]] && words+=('')
    program=$(realpath "$(type -P "${words[0]/#\~\//$HOME/}")" 2>/dev/null) || return
    typed=${words[-1]}
    COMPREPLY=()
    while read -r choice; do
        [[ $choice == "$typed"* ]] && COMPREPLY+=("${choice#"${typed%"$piece"}"}")
    done < <(sh "${program%/*/*}/share/monge/packaging/completions/words.sh" "$program" \
        "${words[@]:1}" 2>/dev/null)
    return 0
}
complete -o default -F _monge monge
