#!/usr/bin/env bash
# Makes release_avx2.so and release_avx512.so in the current folder: the list of ours.c, with the
# headers that release 6f1e61d exports. It does nothing if git's history lacks that commit.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$(readlink -f "$0")")/../../scripts/common.sh"

release=6f1e61d
tree=$root/build/$release
git -C "$root" cat-file -e "$release^{commit}" 2>/dev/null || exit 0
if [[ ! -e $tree/scripts/run ]]; then
    mkdir -p "$tree"
    git -C "$root" archive "$release" | tar -x -C "$tree"
fi
while read -ra words; do
    "$tree/scripts/run" export --name "${words[@]}" -o "$tree/${words[0]}.h" </dev/null
done <"$root/bench/throughput/exports.txt"

# compile UNIT FLAG...
compile() {
    cc -O2 "${@:2}" -shared -fPIC -DLIST=release -I"$root" -I"$tree" \
        "$root/bench/throughput/ours.c" -lm -o "release_$1.so"
}
compile avx2 -mavx2 -mfma
compile avx512 -mavx512f
