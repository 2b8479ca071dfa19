#!/bin/sh
# Usage: install-dependencies.sh GROUP...    installs what those groups of dependencies.txt lack
#        install-dependencies.sh --libraries  prints the pkg-config names to build with
#
# It asks first when there is a terminal. MONGE_INSTALL=no declines, and MONGE_INSTALL=yes agrees.
# It is silent when nothing is missing, and fails only if Monge cannot do without what is.
set -euf

table=$(dirname "$0")/dependencies.txt

has() {
    command -v "$1" >/dev/null 2>&1
}

has_library() {
    pkg-config --exists "$1" 2>/dev/null
}

# first TEST NAME...: prints the first name that passes the test.
first() {
    test=$1
    shift
    for name; do
        if "$test" "$name"; then
            echo "$name"
            return 0
        fi
    done
    return 1
}

# compiles SOURCE FLAG...
compiles() {
    source=$1
    shift
    # shellcheck disable=SC2086 # As in make, CC may hold several words.
    echo "$source" | ${CC:-cc} -x c - -o /dev/null "$@"
}

# works KIND NAME...: whether the thing is there, however it was installed.
works() {
    what=$1
    shift
    case $what in
    command) has "$1" ;;
    library) first has_library "$@" ;;
    header) compiles "#include <$1>" -E ;;
    sanitizers) compiles 'int main(void) { return 0; }' "-fsanitize=$1" ;;
    fuzzer) echo 'int LLVMFuzzerTestOneInput;' | "$1" -x c - -fsanitize=fuzzer -o /dev/null ;;
    font) [ -n "$(fc-list "$*")" ] ;;
    editor) [ -n "${VISUAL:-}${EDITOR:-}" ] || first has "$@" ;;
    loaded) PATH=$PATH:/sbin ldconfig -p | grep -F "$1" ;;
    locale) [ -e "/usr/share/i18n/locales/$1" ] ;;
    python) /usr/bin/python3 -c "import $1" ;;
    package) ! is_debian ;; # Only dpkg can tell, and it has been asked.
    esac >/dev/null 2>&1
}

is_debian() {
    has apt-get && has dpkg-query
}

# Sets $missing to Debian's names, $described to a list for other systems, and $blocked to yes if
# the work cannot go on.
find_missing() {
    missing='' described='' blocked=no installed=''
    if is_debian; then
        installed=$(dpkg-query -W -f '${db:Status-Status}=${Package};' 2>/dev/null) || true
    fi
    while read -r group package kind names; do
        case " $groups " in *" $group "*) ;; *) continue ;; esac
        if [ "$kind" = sanitizers ]; then
            version=$(gcc -dumpversion 2>/dev/null) || true
            package=${package%VERSION*}${version%%.*}${package#*VERSION}
        fi
        case ";$installed" in *";installed=$package;"*) continue ;; esac
        # shellcheck disable=SC2086 # The names are separate words.
        if ! works "$kind" $names; then
            missing="$missing $package"
            described="$described
  $kind ${names%% *} (Debian calls it $package)"
            case $kind in font | editor | loaded | locale) ;; *) blocked=yes ;; esac
        fi
    done <"$table"
}

has_terminal() {
    [ -t 0 ] && [ -t 1 ]
}

agreed() {
    case ${MONGE_INSTALL:-} in
    yes | 1) return 0 ;;
    ?*) return 1 ;;
    esac
    has_terminal || return 0
    printf 'Install them now? [Y/n] '
    read -r reply || return 1
    case $reply in '' | [Yy]*) return 0 ;; *) return 1 ;; esac
}

# Keeps what apt-get says in $log, to be shown only if it fails.
apt_get() {
    set -- env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120 "$@"
    if [ "$(id -u)" != 0 ]; then
        has_terminal || set -- -n "$@"
        set -- sudo "$@"
    fi
    log=$("$@" 2>&1 </dev/null)
}

install() {
    if [ "$(id -u)" != 0 ] && ! has sudo; then
        echo "Installing needs an administrator, and there is no sudo here." >&2
        return 1
    fi
    if [ "$(id -u)" != 0 ] && has_terminal && ! sudo true; then
        return 1
    fi
    echo "Installing. This can take a few minutes. (MONGE_INSTALL=no declines.)"
    set -- install -y --no-install-recommends --no-remove "$@"
    apt_get "$@" && return 0
    # The package lists are missing or stale. One broken source need not stop the rest.
    apt_get update || printf '%s\n' "$log" | tail -n 5 >&2
    apt_get "$@" && return 0
    printf '%s\n' "$log" | tail -n 15 >&2
    return 1
}

if [ "${1:-}" = --libraries ]; then
    while read -r group package kind names; do
        if [ "$group $kind" = "build library" ]; then
            # shellcheck disable=SC2086 # The names are separate words.
            first has_library $names || echo "${names%% *}"
        fi
    done <"$table"
    exit 0
fi

groups=${*:-build}
find_missing
[ -n "$missing" ] || exit 0

if is_debian; then
    echo "Monge needs these system packages:$missing"
    # shellcheck disable=SC2086 # The packages are separate words.
    if agreed && install $missing; then
        find_missing
        [ -n "$missing" ] || exit 0
    fi
    echo "They are not installed. To install them yourself, run:" >&2
    echo "  sudo apt-get update && sudo apt-get install$missing" >&2
else
    echo "Install these with your system's package manager, libraries with their headers:" \
        "$described" >&2
fi
[ "$blocked" = no ] || exit 1
echo "Going on without them." >&2
