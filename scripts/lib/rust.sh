# shellcheck shell=bash
# Sets up Rust for the native and the wasm32 target: from rustup where it can, else from Debian.

WASM_TARGET=wasm32-unknown-unknown
DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web)
DEBIAN_LLD=lld-22
# Links to Debian's toolchain, which scripts/wasm puts first on PATH.
DEBIAN_LINKS=$SUNFADE_CACHE/debian-rust
# The tools share their compiled dependencies here, and a set-up that was stopped goes on from them.
TOOLS_BUILD=$SUNFADE_CACHE/compiling
RUST_MINIMUM=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$SUNFADE_ROOT/Cargo.toml")
RUST_ADVICE="Install Rust $RUST_MINIMUM or later with rustup, run 'rustup target add $WASM_TARGET', and try again."

rust_is_recent() {
    have cargo && at_least "$(rustc --version 2>/dev/null | cut -d ' ' -f 2)" "$RUST_MINIMUM"
}

setup_native_rust() {
    have cc || apt_install "Install a C compiler, which Rust links with." build-essential
    rust_is_recent && return
    have rustup && fail "Rust $RUST_MINIMUM or later is needed. Run 'rustup update stable && rustup default stable'."
    apt_install "$RUST_ADVICE" "${DEBIAN_RUST[@]}"
    hash -r
    rust_is_recent || fail "the Rust on PATH is too old. $RUST_ADVICE"
}

# rust_component SUBCOMMAND COMPONENT
rust_component() {
    cargo "$1" --version >/dev/null 2>&1 && return
    if have rustup; then
        say "installing $2 with rustup"
        rustup component add "$2" && return
    fi
    apt_install "Install Rust's $2." "${DEBIAN_RUST[@]}"
    # rustup's own stubs come before /usr/bin on PATH, so Debian's toolchain must come before them.
    link_debian_rust "$SUNFADE_CACHE/bin"
}

# has_wasm_target RUSTC: whether it has a wasm32 standard library that it can use.
has_wasm_target() {
    local scratch status=0
    scratch=$(mktemp -d)
    "$1" - --crate-type cdylib --target "$WASM_TARGET" --out-dir "$scratch" </dev/null 2>/dev/null || status=$?
    rm -r "$scratch"
    return $status
}

setup_wasm_target() {
    if has_wasm_target rustc; then
        rm -rf "$DEBIAN_LINKS"
        return
    fi
    has_wasm_target "$DEBIAN_LINKS/rustc" && return
    if have rustup; then
        say "adding the $WASM_TARGET target with rustup"
        rustup target add "$WASM_TARGET" && has_wasm_target rustc && rm -rf "$DEBIAN_LINKS" && return
        say "rustup could not add it; using Debian's Rust for the browser build"
    fi
    apt_install "$RUST_ADVICE" "${DEBIAN_RUST[@]}" "$DEBIAN_LLD"
    has_wasm_target /usr/bin/rustc || build_debian_wasm_std
    has_wasm_target /usr/bin/rustc || fail "Debian's Rust cannot build for $WASM_TARGET. $RUST_ADVICE"
    link_debian_rust "$DEBIAN_LINKS"
}

link_debian_rust() {
    mkdir -p "$1"
    ln -sf /usr/bin/{cargo,rustc,rustdoc,cargo-clippy,clippy-driver,cargo-fmt,rustfmt} "$1"
    hash -r
}

# Debian's recent Rust comes with the standard library's source, but with no wasm32 build of it and no
# rust-lld. Adding both to its sysroot, once, lets the project itself build without unstable flags.
build_debian_wasm_std() {
    local rustlib=/usr/lib/rustlib host scratch
    local libraries=$rustlib/$WASM_TARGET/lib
    say "building Rust's standard library for $WASM_TARGET into $libraries"
    host=$(/usr/bin/rustc --print host-tuple)
    as_root mkdir -p "$rustlib/$host/bin" "$libraries"
    as_root ln -sf "/usr/bin/$DEBIAN_LLD" "$rustlib/$host/bin/rust-lld"

    scratch=$(mktemp -d)
    (
        cd "$scratch" || exit
        export PATH=/usr/bin:$PATH
        cargo init --quiet --lib --vcs none --name placeholder
        # Link-time optimisation needs the embedded bitcode.
        RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
            cargo build --quiet --release -Zbuild-std=std,panic_abort --target "$WASM_TARGET" --target-dir target
    )
    local built=$scratch/target/$WASM_TARGET/release/deps
    rm "$built"/libplaceholder*
    # A build by an earlier compiler would clash with this one.
    as_root rm -f "$libraries"/lib*.{rlib,rmeta}
    as_root install -m 644 "$built"/lib*.{rlib,rmeta} "$libraries"
    rm -r "$scratch"
}

# has_tool COMMAND VERSION: whether that version is on PATH, whoever installed it.
has_tool() { [ "$("$1" --version 2>/dev/null | cut -d ' ' -f 2)" = "$2" ]; }

# cargo_tool CRATE VERSION [FLAG...]
# These tools take far longer to compile than to run, so they get no optimisation and no debugging checks.
cargo_tool() {
    cargo install "$1@$2" --root "$SUNFADE_CACHE" --target-dir "$TOOLS_BUILD" --force --debug \
        --config profile.dev.debug=false --config profile.dev.debug-assertions=false \
        --config profile.dev.incremental=false "${@:3}"
    hash -r
}

# The version of a package in Cargo.lock.
locked_version() {
    sed -n "/^name = \"$1\"\$/{n;s/^version = \"\(.*\)\"/\1/p;}" "$SUNFADE_ROOT/Cargo.lock"
}
