# shellcheck shell=bash
# Finds Java and starts it, for the launchers of the checkout and of the archive.

fail() {
  echo "evolv: $1" >&2
  exit 1
}

# Sets java and java_home. The version comes from the release file, which saves starting a JVM.
find_java() {
  local link version=
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to Java 17 or later, or unset it"
  else
    java=$(command -v java) || fail "Java was not found; install Java 17 or later, and put it on the PATH or set JAVA_HOME"
  fi
  java_home=$java
  while [ -L "$java_home" ]; do
    link=$(readlink "$java_home")
    case $link in
      /*) java_home=$link ;;
      *) java_home=$(dirname "$java_home")/$link ;;
    esac
  done
  java_home=${java_home%/bin/java}
  if [ -f "$java_home/release" ]; then
    version=$(sed -n 's/^JAVA_VERSION="\([^"]*\)".*/\1/p' "$java_home/release")
  fi
  if [ -z "$version" ]; then
    link=$("$java" -XshowSettings:properties -version 2>&1) || true
    version=$(echo "$link" | sed -n 's/.* version "\([^"]*\)".*/\1/p')
    java_home=$(echo "$link" | sed -n 's/^ *java\.home = //p')
  fi
  case ${version%%[!0-9]*} in
    '') fail "$java does not run as Java; install Java 17 or later, or set JAVA_HOME" ;;
    [0-9] | 1[0-6]) fail "Java $version at $java is too old; install Java 17 or later, or set JAVA_HOME" ;;
  esac
}

# launch JAR_FOLDER [JVM_OPTION...] MAIN_CLASS [ARGUMENT...]
launch() {
  local jars=$1 columns options
  shift
  # The JVM prints its own warnings to standard output, where they would spoil a table.
  options=(-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:+PerfDisableSharedMem)
  # A Java trimmed with jlink may lack the module; evolv then takes the scalar kernel and says so.
  if ! grep -q '^MODULES=' "$java_home/release" 2> /dev/null || grep -q jdk.incubator.vector "$java_home/release"; then
    options+=(--add-modules jdk.incubator.vector)
  fi
  # Nothing here needs short pauses, and this collector has the cheapest barriers.
  case "${EVOLV_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *+Use*GC*) ;;
    *) options+=(-XX:+UseParallelGC) ;;
  esac
  # Until C2 has compiled a vector routine, every vector in it is an object; a small young generation keeps
  # that garbage in the cache. A routine that C2 compiles before it trusts the Vector API's own profile keeps
  # its objects for good. So it is told to trust a young profile, and nothing hurries it.
  options+=(-XX:MaxNewSize=32m -XX:ProfileMaturityPercentage=1)
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    columns=$(stty size <&2 2> /dev/null) || columns=0
    options+=(-Devolv.terminal=true "-Devolv.columns=$((${columns##* } < 40 ? 80 : ${columns##* }))")
  fi
  # Java decodes file names by the locale, and the C locale of a batch job knows only ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then export LC_ALL=C.UTF-8; fi ;;
  esac
  set -f
  # shellcheck disable=SC2086 # EVOLV_OPTS is a list of words.
  exec "$java" "${options[@]}" ${EVOLV_OPTS:-} -cp "$jars/*" "$@"
}
