#!/usr/bin/env bash
# Uses a fresh copy of the checkout, through its launcher and as a library: checkout.sh SCRATCH_FOLDER
set -euo pipefail
# shellcheck source=.ci/place.sh
. .ci/place.sh
mkdir -p "$place/checkout"

# Four shards meet a checkout that has never been built.
git ls-files -co --exclude-standard -z | tar -c --null -T - | tar -x -C "$place/checkout"
/usr/bin/python3 .ci/check_links.py "$place/checkout"
ln -s checkout/evolv "$place/linked"
shards=()
for shard in 1 2 3 4; do
  (cd "$place" && abroad ./linked search --starts 2 --shard "$shard/4" --out shards 2> "shard-$shard.log") &
  shards+=($!)
done
for shard in "${shards[@]}"; do wait "$shard"; done
[ "$(cat "$place"/shard-*.log | grep -c Building)" = 1 ]
abroad "$place/linked" analyze "$place/shards" > /dev/null

mvn -B -ntp -Dquick -Dmaven.test.skip -pl engine -am -f "$place/checkout/pom.xml" install > "$place/install.log" ||
  { cat "$place/install.log" && exit 1; }
# A library must not require a module that has only its jar's file name.
if grep -i 'filename-based automodules' "$place/install.log"; then
  exit 1
fi
cp -R examples/library "$place/library"
(cd "$place/library" && mvn -B -q compile exec:exec) | tee "$place/library.log"
grep -q 'E = 0\.[45]' "$place/library.log"
# shellcheck disable=SC2016 # The backquotes are Markdown's.
diff <(sed -n '/^```java$/,/^```$/p' docs/library.md | grep -v '^```') \
  <(sed -n '/^public final class/,$p' examples/library/src/main/java/example/Example.java)
