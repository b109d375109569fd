# Shared by the other scripts, which source it.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
preset=${TAKELINE_PRESET:-release}

# Installs the packages of packages.txt that serve the given purposes and are missing.
install_missing() {
    local purpose names name missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian: install the equivalents of scripts/packages.txt yourself." >&2
        return
    fi
    while read -r purpose names; do
        [[ " $* " == *" $purpose "* ]] || continue
        for name in $names; do
            [[ $(dpkg-query -W -f '${db:Status-Status}' "$name" 2>/dev/null) == installed* ]] || missing+=("$name")
        done
    done <"$root/scripts/packages.txt"
    ((${#missing[@]})) || return 0

    echo "Installing: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# Builds the given targets, or all of them.
build() (
    cd "$root" || exit
    # Every time, because a package may have been installed since the last.
    cmake --preset "$preset" --log-level WARNING >&2
    cmake --build --preset "$preset" --parallel "$(nproc)" --target "${@:-all}" >&2
)
