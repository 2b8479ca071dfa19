#compdef monge
local program=${${${${(Q)words[1]}/#\~\//$HOME/}:c}:A}
local -a found
found=(${(f)"$(sh "${program:h:h}/share/monge/packaging/completions/words.sh" "$program" \
    "${(@Q)words[2,CURRENT]}" 2>/dev/null)"})
if (( $#found )); then
    compadd -a found
else
    compset -P '--[a-z-]##='
    _files
fi
