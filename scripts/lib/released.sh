# shellcheck shell=bash
# Builds the engine of release 0.1.0 from this repository's history, for the benchmark to compare with.

RELEASED_COMMIT=b554759aa2f46d0140ef4b774ae671dbf212826c

# Leaves its npm package, unpacked, in the cache. The release's own script builds it.
setup_released() {
    local package=$SUNFADE_CACHE/sunfade-0.1.0 tree=target/released
    [ ! -d "$package" ] || return 0
    git cat-file -e "$RELEASED_COMMIT" 2>/dev/null ||
        fail "release 0.1.0 is not in this checkout's history. Use a git clone; in a shallow one, run 'git fetch --unshallow'."
    say "building release 0.1.0 into $package (about 3 minutes, once)"
    mkdir -p "$tree"
    git archive "$RELEASED_COMMIT" | tar -x -C "$tree"
    "$tree/scripts/pack" >&2
    mv "$tree/target/npm/package" "$package"
    rm -r "$tree"
}
