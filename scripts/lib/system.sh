# shellcheck shell=bash
# What the set-up asks of the operating system: messages, root and Debian's packages.

say() { echo "setup: $*" >&2; }

fail() {
    say "$@"
    exit 1
}

have() { command -v "$1" >/dev/null; }

# at_least VERSION MINIMUM
at_least() { [ "$(printf '%s\n' "$1" "$2" | sort -V | head -n 1)" = "$2" ]; }

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif have sudo; then
        sudo "$@"
    else
        fail "this needs root, and there is no sudo: $*"
    fi
}

# apt_install ADVICE PACKAGE...
# Installs the packages that are missing. Where that cannot be done, stops with the advice.
apt_install() {
    local advice=$1 package missing=()
    shift
    have apt-get || fail "this system has no apt-get. $advice"
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    say "installing with apt-get: ${missing[*]}"
    if [ -z "${apt_is_updated:-}" ]; then
        as_root apt-get update -qq || say "apt-get update failed; trying the package lists as they are"
        apt_is_updated=yes
    fi
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}" ||
        fail "apt-get could not install ${missing[*]}. $advice"
}
