# shellcheck shell=bash
# Sourced by the other scripts: names the checkout and puts the installed tools on PATH.

SUNFADE_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# The tools live outside the checkout, so that a fresh clone reuses them.
SUNFADE_CACHE=${SUNFADE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sunfade}
PATH=$SUNFADE_CACHE/bin:$SUNFADE_ROOT/node_modules/.bin:$PATH
export SUNFADE_ROOT SUNFADE_CACHE PATH
