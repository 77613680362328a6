# shellcheck shell=bash
# What the scripts share: installing packages and building. All of it speaks on standard error
# and leaves standard input alone.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)

say() {
    echo "${0##*/}: $*" >&2
}

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg >/dev/null
}

# Debian's Python modules serve Debian's interpreter, which need not be the first on PATH.
if has_apt; then
    python=${PYTHON:-/usr/bin/python3}
else
    python=${PYTHON:-python3}
fi

# probe KIND NAME: the last two columns of packages.txt.
probe() {
    local name flags
    read -ra flags <<<"${CPPFLAGS:-}"
    for name in ${2//|/ }; do
        case $1 in
        command) command -v "$name" ;;
        file) test -e "$name" ;;
        header) cc "${flags[@]}" -E -x c - <<<"#if !__has_include(<$name>)"$'\n#error\n#endif' ;;
        clang) clang -E -x c - <<<"#include <$name>" ;;
        module) pkg-config --exists "$name" ;;
        python) "$python" -c "import $name" ;;
        esac >/dev/null 2>&1 && return
    done
    return 1
}

# missing_packages PURPOSE...
missing_packages() {
    local purpose package kind name
    while read -r purpose package kind name; do
        if [[ " $* " == *" $purpose "* ]] && ! probe "$kind" "$name"; then
            printf '%s ' "$package"
        fi
    done <"$root/scripts/packages.txt"
}

# FLINT 3 contains Arb.
arb_package() {
    local flint
    flint=$(LC_ALL=C apt-cache policy libflint-dev | sed -n 's/^ *Candidate: \([0-9]\)/\1/p')
    if dpkg --compare-versions "$flint" ge 3; then
        echo libflint-dev
    else
        echo libflint-arb-dev
    fi
}

# need PURPOSE...: installs what is missing for those purposes, or says what is.
need() {
    local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    read -ra missing <<<"$(missing_packages "$@")"
    ((${#missing[@]})) || return 0
    if ! has_apt; then
        say "install this system's packages for these (Debian's names) and run again: ${missing[*]}"
        return 1
    fi
    if (($(id -u) != 0)); then
        if ! command -v sudo >/dev/null; then
            say "there is no sudo; as root, run: apt-get install ${missing[*]}"
            return 1
        fi
        apt=(sudo "${apt[@]}")
    fi
    say "packages are missing; updating apt's lists"
    # One broken source fails the update, and need not fail the installation.
    "${apt[@]}" update </dev/null >&2 || true
    missing=("${missing[@]/#libflint-arb-dev/$(arb_package)}")
    say "installing ${missing[*]}"
    if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >&2; then
        say "could not install them; as root, run: apt-get install ${missing[*]}"
        return 1
    fi
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

micromamba=${MICROMAMBA:-micromamba}

has_micromamba() {
    command -v "$micromamba" >/dev/null
}

# conda_environment NAME PACKAGE...: prints the folder of an environment with those packages from
# conda-forge, whose programs are in its bin/. It is made once, and again when the list changes or
# the folder is deleted. It lies in the user's cache, since an environment cannot be moved.
conda_environment() (
    folder=${XDG_CACHE_HOME:-$HOME/.cache}/erffit/conda-$1
    shift
    mkdir -p "${folder%/*}" && exec 9>"$folder.lock" || exit
    if command -v flock >/dev/null; then
        flock 9
    fi
    if [[ $(cat "$folder/requested" 2>/dev/null) != "$*" ]]; then
        if ! has_micromamba; then
            say "micromamba is needed to install these from conda-forge: $*"
            exit 1
        fi
        say "installing $* from conda-forge in $folder"
        rm -rf "$folder"
        quietly "$micromamba" create -y -p "$folder" --override-channels -c conda-forge "$@" || exit
        echo "$*" >"$folder/requested"
    fi
    echo "$folder"
)

# build NAME [MESON OPTION]...: brings build/NAME up to date. Runs that start together take turns.
build() (
    folder=$root/build/$1
    shift
    mkdir -p "$folder" && exec 9>"$folder.lock" || exit
    if command -v flock >/dev/null; then
        flock 9
    fi
    # Start again after a set-up that broke off, with other options, or in a tree that has moved.
    if [[ $(cat "$folder/configured" 2>/dev/null) != "$root $*" ]]; then
        say "building in $folder"
        rm -rf "$folder"
        quietly meson setup "$folder" "$root" "$@" || exit
        echo "$root $*" >"$folder/configured"
    fi
    quietly ninja -C "$folder"
)
