#!/usr/bin/env bash
# Lints and runs the example in docs/python.md, which must print what that page shows: python.sh SCRATCH_FOLDER
# The page's numbers agree with engine/src/test/reference/oracle.py.
set -euo pipefail
example=$1/example.py

block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" docs/python.md | grep -v '^```'; }

block python > "$example"
block text > "$1/example.expected"
/usr/bin/flake8 "$example"
/usr/bin/mypy --ignore-missing-imports --cache-dir "$1/mypy" "$example"
/usr/bin/python3 "$example" | diff "$1/example.expected" -
