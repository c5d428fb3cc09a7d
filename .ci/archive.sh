#!/usr/bin/env bash
# Checks what an unpacked archive holds: archive.sh ARCHIVE_FOLDER
set -euo pipefail
archive=$1

/usr/bin/python3 .ci/check_links.py "$archive" ||
  { echo "mend the link, or ship its target in cli/src/dist/archive.xml" >&2 && exit 1; }

for jar in "$archive"/lib/*.jar; do
  [[ ${jar##*/} = evolv-* ]] || grep -qxF "lib/${jar##*/}" "$archive/THIRD-PARTY-NOTICES.txt" ||
    { echo "${jar##*/} has no notice" >&2 && exit 1; }
done
grep -q 'Copyright .* Mike Bostock' "$archive/THIRD-PARTY-NOTICES.txt"
grep -q '^Apache Commons RNG' "$archive/THIRD-PARTY-NOTICES.txt"
grep -qxF "version: $(basename "$archive"/lib/evolv-cli-*.jar .jar | cut -d - -f 3-)" "$archive/CITATION.cff"

# The whole of fastutil is 24 MB.
[ "$(cat "$archive"/lib/fastutil-*.jar | wc -c)" -lt 3000000 ]

# Completion, loaded as the docs say and at bash 3.2's level of compatibility.
# shellcheck disable=SC2016 # The inner shell expands these.
PATH=$archive/bin:$PATH BASH_COMPAT=32 bash -c 'eval "$(evolv completion)" && complete -p evolv &&
  COMP_LINE="evolv search --st" COMP_WORDS=(evolv search --st) COMP_CWORD=2 && _complete_evolv;
  [ "${COMPREPLY[*]}" = --starts ]'
"$archive/bin/evolv" completion | cmp - "$archive/completion/evolv.bash"
