# Completion of monge for bash.
_monge() {
    local program words
    program=$(realpath "$(type -P "${COMP_WORDS[0]}")" 2>/dev/null) || return
    words=$(sh "${program%/*/*}/share/monge/packaging/completions/words.sh" \
        "${COMP_WORDS[@]:0:COMP_CWORD+1}" 2>/dev/null)
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "${COMP_WORDS[COMP_CWORD]}")
}
complete -o default -F _monge monge
