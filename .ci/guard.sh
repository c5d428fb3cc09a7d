#!/usr/bin/env bash
# Spoils the cubic solver three ways in a copy, and expects the guard to object: guard.sh SCRATCH_FOLDER
set -euo pipefail
copy=$1/spoilt
cubic=engine/src/main/java/org/evolv/internal/cubic/Cubics.java
mkdir -p "$copy"
git ls-files -co --exclude-standard -z | tar -c --null -T - | tar -x -C "$copy"

expect() {
  local status=0
  sed "$2" "$cubic" > "$copy/$cubic"
  "$copy/evolv" bench cubic --quick --out "$copy/out" > "$copy/log" 2>&1 || status=$?
  if [ "$status" != 1 ] || ! grep "$1" "$copy/log"; then
    cat "$copy/log"
    echo "the guard did not say: $1" >&2
    exit 1
  fi
}

expect 'cubic allocates' 's/private int size;/& double[] kept;/; s/newton.converge/kept = new double[1]; &/'
expect 'cubic is .* below its floor' 's/newton.converge/for (int n = 0; n < 500; n++) kept += Math.log(n + kept); &/; s/private int size;/& double kept = 1;/'
expect 'cubic failed: wrong answer' 's/return Math.scalb/return 1.0001 * Math.scalb/'
