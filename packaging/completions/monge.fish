# Completion of monge for fish.
function __monge_words
    set -l typed (commandline -opc)
    set -l current (commandline -ct)
    set -l program (command -s (string replace -r '^~/' "$HOME/" -- $typed[1]))
    or return
    set program (realpath $program)
    set -l prefix (string replace -r '/[^/]*/[^/]*$' '' -- $program)
    set -e typed[1]
    sh $prefix/share/monge/packaging/completions/words.sh $program $typed "$current" 2>/dev/null
end
complete -c monge -n '__monge_words | string length -q' -f -a '(__monge_words)'
