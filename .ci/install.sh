#!/usr/bin/env bash
# Uses the archive from outside the checkout, after mvn package and checkout.sh: install.sh SCRATCH_FOLDER
set -euo pipefail
# shellcheck source=.ci/place.sh
. .ci/place.sh
mkdir -p "$place/archive"

# A runtime without a compiler stands in for a JRE.
"$JAVA_HOME/bin/jlink" --add-modules java.se,jdk.management,jdk.incubator.vector --output "$place/jre"
tar -xzf cli/target/evolv-*.tar.gz -C "$place/archive" --strip-components 1
ln -s "$place/archive/bin/evolv" "$place/installed"
(cd "$place" && abroad JAVA_HOME="$place/jre" ./installed reproduce --starts 150)
grep -q '^kernel = "vector"' "$place/run/run.toml"
# The default run's page must stay under 8 MB. Over 1 MB of a page is fixed, and the rest grows with the starts.
[ "$(wc -c < "$place/run/report.html")" -lt $((1000000 + 7000000 * 150 / 600)) ]
[ "$(grep -c ',holds,\|,does not hold,' "$place/run/claims.csv")" = 15 ]
# The simulator uses other parts of the trimmed fastutil than a run does.
JAVA_HOME="$place/jre" "$place/installed" simulate examples/points.csv --events 1e6 > /dev/null

# The archive of classes is used, is made again when cut short, and is passed over when damaged.
# This runtime has no archive of its own.
evaluate() { JAVA_HOME="$place/jre" "$place/installed" evaluate examples/points.csv; }
is_shared() {
  EVOLV_OPTS="-Xlog:class+load:stderr ${1:-}" evaluate 2> "$place/classes.log" | cmp - "$place/responses.csv"
  grep -q 'java.lang.Object source: shared' "$place/classes.log"
}
EVOLV_OPTS=-Xshare:off evaluate > "$place/responses.csv"
is_shared
chmod u+w "$place"/archive/lib/sharing/*.jsa
truncate -s 1000000 "$place"/archive/lib/sharing/*.jsa
is_shared
for classes in "$place"/archive/lib/sharing/*.jsa; do
  chmod u+w "$classes"
  dd if=/dev/zero of="$classes" bs=1M seek=1 count=8 conv=notrunc status=none
done
evaluate | cmp - "$place/responses.csv"
# A backup by hard links changes nothing, but a second on a jar's date does.
jar=$(ls "$place"/archive/lib/picocli-*.jar)
ln "$jar" "$place/backup.jar"
evaluate > /dev/null
[ "$(find "$place/archive/lib/sharing" -name '*.jsa' | wc -l)" = 1 ]
touch -r "$jar" -d '+1 second' "$jar"
is_shared
is_shared -XX:MaxRAM=128g
bash .ci/archive.sh "$place/archive"

# The example is a module. Without its module-info.java it runs on the class path, here the archive's.
"$JAVA_HOME/bin/java" --add-modules jdk.incubator.vector -cp "$place/archive/lib/*" \
  examples/library/src/main/java/example/Example.java 2> /dev/null | diff - <(grep -o '[IE] = .*' "$place/library.log")
ls engine/target/*-sources.jar engine/target/*-javadoc.jar
