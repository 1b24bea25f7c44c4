# shellcheck shell=bash

# optimise MODULE FLAG...
# Functions of like names have like code, which gzip finds if they lie together. Inlining makes the gzipped module
# larger, and no faster. The features are named because a module may have been stripped of its own list.
optimise() {
    wasm-opt "$1" --output "$@" --skip-pass=inlining-optimizing --reorder-functions-by-name \
        --zero-filled-memory --strip-debug --strip-producers \
        --enable-bulk-memory --enable-multivalue --enable-mutable-globals --enable-nontrapping-float-to-int \
        --enable-reference-types --enable-sign-ext --enable-simd
}
