# Completion of monge for fish.
function __monge_words
    set -l typed (commandline -opc)
    set -l current (commandline -ct)
    set -l prefix (dirname (dirname (realpath (command -s $typed[1]))))
    sh $prefix/share/monge/packaging/completions/words.sh $typed "$current" 2>/dev/null
end
complete -c monge -n '__monge_words | string length -q' -f -a '(__monge_words)'
