#compdef monge
local program=${${words[1]:c}:A}
local -a found
found=(${(f)"$(sh "${program:h:h}/share/monge/packaging/completions/words.sh" "${(@)words[1,CURRENT]}" 2>/dev/null)"})
if (( $#found )); then
    compadd -a found
else
    _files
fi
