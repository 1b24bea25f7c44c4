# shellcheck shell=bash
# Says what a script is doing, and about how long is left. The minutes are those of two cores.

BROWSER_TEST_MINUTES=12

# stage MINUTES TEXT: the minutes are this stage's and the script's later ones. A calling script adds its own in
# SUNFADE_MINUTES_AFTER.
stage() {
    local minutes=$(($1 + ${SUNFADE_MINUTES_AFTER:-0})) left="a minute or less"
    [ "$minutes" -le 1 ] || left="about $minutes minutes"
    echo "${0##*/}: $2 ($left left)" >&2
}

# compile_minutes PROGRAM FIRST AGAIN: the minutes of its first build, of one after a change, or else none.
compile_minutes() {
    if [ ! -f "$1" ]; then
        echo "$2"
    elif [ -n "$(find src locales Cargo.toml Cargo.lock -newer "$1" -print -quit)" ]; then
        echo "$3"
    else
        echo 0
    fi
}

# build_minutes [--draft]: those of scripts/build.
build_minutes() {
    local built=target/web/wasm32-unknown-unknown
    if [ $# -gt 0 ]; then
        compile_minutes $built/draft/page.wasm 5 2
    else
        echo $(($(compile_minutes $built/worker/worker.wasm 8 5) + 2))
    fi
}

# test_minutes [--quick]: those of scripts/test, after its set-up.
test_minutes() {
    local engine
    engine=$(compile_minutes "${CARGO_TARGET_DIR:-target}/debug/sunfade" 6 4)
    if [ $# -gt 0 ]; then
        echo $((engine + $(build_minutes --draft) + 2))
    else
        echo $((engine + $(build_minutes) + 3 + BROWSER_TEST_MINUTES))
    fi
}
