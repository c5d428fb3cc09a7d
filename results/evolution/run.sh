#!/usr/bin/env bash
# Makes the runs and experiments behind this folder, and then its tables: run.sh WORK_FOLDER
set -euo pipefail
here=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
evolv=${EVOLV:-$here/../../evolv}
for seed in 1 2; do
  run=$1/seed-$seed
  "$evolv" reproduce --guard --bounds bacterium --optimizer gradient --confirm --seed "$seed" --out "$run" > /dev/null
  for size in 10 100 1000; do
    "$evolv" evolve "$run" --population "$size" --seed "$seed" --out "$run/adapt-$size" > /dev/null
  done
done
run=$1/seed-1
for size in 10 100 1000; do
  "$evolv" evolve "$run" --drift --population "$size" --out "$run/drift-$size" > /dev/null
  "$evolv" evaluate "$run/drift-$size/lineages.csv" --config "$run/run.toml" > "$run/drift-$size/last.csv"
  # The first five lineages of each network that arrived.
  awk -F, 'NR == 1 || ($5 == "true" && ++count[$1] <= 5)' "$run/adapt-$size/lineages.csv" |
    "$evolv" simulate - --overnight --config "$run/run.toml" > "$run/adapt-$size/overnight.csv"
done
python3 "$here/summarize.py" "$1" "$here"
cp "$run/adapt-100/report.html" "$here"
mkdir -p "$here/figures"
cp "$run"/adapt-100/figures/{arrivals,predictors}.svg "$here/figures"
cp "$run"/adapt-100/figures/history-*.svg "$here/figures/history.svg"
