#!/usr/bin/env bash
# Expects the guard to object to allocation, to a wrong answer, and to extra work on each path that FILTER matches.
#   guard.sh SCRATCH_FOLDER [FACTOR [FILTER]]
# FACTOR is how many times each path does its work. The portable floors catch 4 where they were calibrated;
# the default leaves room for a processor with higher ratios.
set -euo pipefail
copy=$1/spoilt
log=$1/guard.log
factor=${2:-8}
filter=${3:-}
cubics=engine/src/main/java/org/evolv/internal/cubic/Cubics.java
mkdir -p "$copy"
git ls-files -co --exclude-standard -z | tar -c --null -T - | tar -x -C "$copy"

give_up() {
  cat "$log"
  echo "the guard did not $1" >&2
  exit 1
}

objects() {
  local status=0
  "$@" --out "$copy/out" > "$log" 2>&1 || status=$?
  [ "$status" = 1 ] || give_up "exit 1"
}

says() {
  grep "^evolv: $1" "$log" || give_up "say: $1"
}

spoil() {
  sed "$1" "$cubics" > "$copy/$cubics"
  objects "$copy/evolv" bench cubic --check
}

spoil 's/private int size;/& double[] kept;/; s/newton.converge/kept = new double[1]; &/'
says 'cubic allocates'
spoil 's/return Math.scalb/return 1.0001 * Math.scalb/'
says 'cubic failed: wrong answer'

paths=$(./evolv bench "$filter" --list)
objects ./evolv bench "$filter" --quick --portable --repeat "$factor"
for path in $paths; do
  says "$path is .* below its floor"
done
# More work is all that is wrong here.
! grep '^evolv: ' "$log" | grep -v 'below its floor' || give_up "pass the paths' answers and allocation"
