# shellcheck shell=bash
# Builds the page's module into dist/, and cuts it and the worker's. Trunk cannot, as the cut comes between the linker
# and wasm-bindgen.

PAGE_TARGET=wasm32-unknown-unknown
PAGE_OUTPUT=target/web/$PAGE_TARGET

# bind_module NAME MODULE FLAG...
bind_module() {
    wasm-bindgen "${@:2}" --target web --no-typescript --out-dir dist --out-name "$1"
}

draft_page() {
    scripts/wasm cargo build --locked --offline --target $PAGE_TARGET --bin page --features page --profile draft
    bind_module page $PAGE_OUTPUT/draft/page.wasm
}

# cut_module NAME LEVEL PIECE=FILE...
# Cuts the program NAME, which has a profile of that name. Each of the splitter's pieces becomes a file of dist/.
cut_module() {
    local name=$1 level=$2 pieces=target/web/pieces/$1 piece files=()
    rm -rf "$pieces"
    mkdir -p "$pieces"
    wasm-split-cli "$PAGE_OUTPUT/$name/$name.wasm" "$pieces"
    bind_module "$name" "$pieces/main.wasm" --keep-lld-exports --no-demangle
    optimise "dist/${name}_bg.wasm" "$level"
    for piece in "${@:3}"; do
        # shellcheck disable=SC2086 # The splitter numbers the piece that others share, so its name is a pattern.
        cp "$pieces"/${piece%=*}.wasm "dist/${piece#*=}"
        optimise "dist/${piece#*=}" "$level"
        files+=("${piece#*=}")
    done
    node scripts/lib/pieces.mjs dist "$name" "${files[@]}"
}

compile_page() {
    scripts/wasm cargo build --locked --offline --target $PAGE_TARGET --bin page --features page,split --profile page
}

# page_bg.wasm shows the welcome, tools.wasm Fleet and Plan, and views.wasm the rest. kit.wasm is what those two share.
cut_page() {
    cut_module page -Oz split_views=views.wasm split_tools=tools.wasm 'chunk_*=kit.wasm'
}

# worker-tools.wasm holds the calls of Fleet and Plan.
cut_worker() {
    cut_module worker -O2 split_worker_tools=worker-tools.wasm
}
