#!/usr/bin/env bash
# The Tab key in real shells. zsh and fish are tried only where they are installed.
# The plain build is enough.
# shellcheck source=tests/e2e/tmux.sh
source "$(dirname "$0")/tmux.sh"

# completes TYPED WHOLE
completes() {
    press C-u C-l
    press -l -- "$1"
    press Tab '#'
    see "$2#"
}

# try_in SHELL COMMAND: the command starts the shell, with a prompt of "ready>".
try_in() {
    command -v "$1" >/dev/null || skip "there is no $1"
    mkdir -p "$HOME/my prefix/bin" "$HOME/my prefix/share" functions
    cp "$MONGE" "$HOME/my prefix/bin/monge"
    ln -s "$ROOT" "$HOME/my prefix/share/monge"
    ln -s "$ROOT/packaging/completions" completions
    ln -s ../completions/monge.zsh functions/_monge
    mv course "$HOME/my course"
    touch answer.lua
    press "clear; PATH=\$HOME/my\\ prefix/bin:\$PATH exec $2" Enter
    see 'ready>'
    completes 'monge ch' 'monge check '
    completes 'monge verify --mu' '--mutate '
    completes 'monge check project-v' 'project-vector '
    completes 'monge check project-vector ans' 'answer.lua '
    completes 'monge check --format ju' '--format junit '
    completes 'monge check --format=ju' '--format=junit '
    completes 'monge check --out=fun' '--out=functions/'
    completes 'monge check --course ~/my\ course half' 'halfway '
    completes 'monge check --course="../home/my course" half' 'halfway '
    completes 'monge grade . --only vectors,project-v' 'vectors,project-vector '
    completes 'monge pack --for gr' '--for gradescope '
    # shellcheck disable=SC2088 # for the other shell to expand
    completes '~/my\ prefix/bin/monge ver' 'monge verify '
}

test_bash() {
    printf '%s\n' "PS1='ready> '" 'source completions/monge.bash' >bashrc
    try_in bash 'bash --rcfile bashrc'
}

test_zsh() {
    printf '%s\n' "PS1='ready> '" 'fpath+=(functions)' 'autoload compinit' 'compinit -u -D' \
        >"$HOME/.zshrc"
    try_in zsh 'zsh -d'
}

test_fish() {
    printf '%s\n' "function fish_prompt; echo 'ready> '; end" 'set fish_autosuggestion_enabled 0' \
        'source completions/monge.fish' >start.fish
    try_in fish "fish --no-config -C 'source start.fish'"
}

run_tests "$@"
