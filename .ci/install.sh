#!/usr/bin/env bash
# Uses evolv from outside the checkout, after mvn package: install.sh SCRATCH_FOLDER
set -euo pipefail
root=$PWD
place="$1/a place with spaces"
mkdir -p "$place/archive" "$place/checkout"

# A runtime without a compiler stands in for a JRE.
"$JAVA_HOME/bin/jlink" --add-modules java.se,jdk.management,jdk.incubator.vector --output "$place/jre"
tar -xzf cli/target/evolv-*.tar.gz -C "$place/archive" --strip-components 1
ln -s "$place/archive/bin/evolv" "$place/installed"
(cd "$place" && JAVA_HOME="$place/jre" ./installed reproduce)
grep -q '^kernel = "vector"' "$place/run/run.toml"
[ "$(wc -c < "$place/run/report.html")" -lt 8000000 ]
[ "$(grep -c ',holds,\|,does not hold,' "$place/run/claims.csv")" = 15 ]
bash -c '. "$0" && complete -p evolv' "$(find "$place/archive" -name 'evolv.bash')"

# Four shards meet a checkout that has never been built.
git ls-files -co --exclude-standard -z | tar -c --null -T - | tar -x -C "$place/checkout"
ln -s checkout/evolv "$place/linked"
shards=()
for shard in 1 2 3 4; do
  (cd "$place" && ./linked search --starts 2 --shard "$shard/4" --out shards 2> "shard-$shard.log") &
  shards+=($!)
done
for shard in "${shards[@]}"; do wait "$shard"; done
[ "$(cat "$place"/shard-*.log | grep -c Building)" = 1 ]
"$place/linked" analyze "$place/shards" > /dev/null

mvn -B -q -Dquick -Dmaven.test.skip -pl engine -am -f "$place/checkout/pom.xml" install
cp -R examples/library "$place/library"
(cd "$place/library" && mvn -B -q compile exec:exec) | tee "$place/library.log"
grep -q 'E = 0\.[45]' "$place/library.log"
ls engine/target/*-sources.jar engine/target/*-javadoc.jar
# shellcheck disable=SC2016 # The backquotes are Markdown's.
diff <(sed -n '/^```java$/,/^```$/p' docs/library.md | grep -v '^```') \
  <(sed -n '/^public final class/,$p' "$root/examples/library/src/main/java/example/Example.java")
