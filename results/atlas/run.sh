#!/usr/bin/env bash
# Makes the screens behind this folder, and then its tables: run.sh WORK_FOLDER
set -euo pipefail
here=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
evolv=${EVOLV:-$here/../../evolv}
patterns=$here/../../examples/patterns
"$evolv" screen "$patterns/three-genes.toml" --out "$1/atlas" > /dev/null
"$evolv" screen "$here/papers.toml" --starts 4800 --top 0 --out "$1/papers" > /dev/null
"$evolv" search --optimizer gradient --guard --bounds bacterium --starts 4800 --out "$1/bacterium" > /dev/null
for pattern in two-inducers two-inducers-and-relay; do
  for target in AND XOR; do
    "$evolv" screen "$patterns/$pattern.toml" --target "$target" --top 0 --out "$1/$pattern-$target-and" > /dev/null
    "$evolv" screen "$patterns/$pattern.toml" --target "$target" --top 0 --or-gates all --out "$1/$pattern-$target-or" > /dev/null
  done
done
python3 "$here/digest.py" "$evolv" "$1" "$here"
gzip -9nc "$1/atlas/screen.csv" > "$here/screen.csv.gz"
cp "$1"/atlas/{motifs.csv,top.csv,report.html,run.toml} "$here"
mkdir -p "$here/figures"
cp "$1"/atlas/figures/*.svg "$here/figures"
