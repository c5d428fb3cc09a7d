# shellcheck shell=bash
# Finds Java and starts it, for the launchers of the checkout and of the archive.

# shellcheck source=cli/src/dist/lib/sharing.sh
. "${BASH_SOURCE[0]%/*}/sharing.sh"

# In the order in which Java reads them.
user_options=" ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${EVOLV_OPTS:-} ${_JAVA_OPTIONS:-}"

has_file_of_options() {
  [[ $user_options = *[[:space:]]@* || $user_options = *-XX:VMOptionsFile=* || $user_options = *-XX:Flags=* ]]
}

fail() {
  echo "evolv: $1" >&2
  exit 1
}

is_utf8_locale() {
  [ "$(env "LC_ALL=$1" locale charmap 2>&1)" = UTF-8 ]
}

# Prints the narrowest encoding that the working folder and the given words fit: ASCII, UTF-8 or other.
# shellcheck disable=SC2030 # The C locale, for this subshell alone, makes the pattern match bytes.
encoding_of_names() (
  LC_ALL=C
  cd -P . 2> /dev/null || true
  names="$PWD $*"
  if [[ $names != *[$'\200'-$'\377']* ]]; then
    echo ASCII
  elif ! command -v iconv > /dev/null || printf %s "$names" | iconv -f UTF-8 -t UTF-8 > /dev/null 2>&1; then
    echo UTF-8
  else
    echo other
  fi
)

# Java decodes file names by the locale, and cannot open those that do not fit: choose_locale WORD...
# shellcheck disable=SC2031
choose_locale() {
  local current names candidate
  # On these systems Java ignores the locale.
  case $OSTYPE in darwin* | cygwin* | msys*) return ;; esac
  # Java falls back to ASCII as soon as one variable names a missing locale, of which `locale` complains.
  current=$(exec locale charmap 2>&1) || current=
  case $current in '' | *[[:space:]]* | ANSI_X3.4-1968 | US-ASCII) current=ASCII ;; esac
  names=$(encoding_of_names "$@")
  case $current/$names in
    UTF-8/other | ASCII/other)
      fail "the name of the working folder, of evolv's folder or in an argument is not UTF-8; rename it, or set LC_ALL to an installed locale of its encoding (see locale -a)"
      ;;
    UTF-8/*) return ;;
    ASCII/* | */UTF-8) ;;
    *) return ;;
  esac
  # A system without `locale`, such as Alpine, has this one built in.
  if ! command -v locale > /dev/null || is_utf8_locale C.UTF-8; then
    export LC_ALL=C.UTF-8
    return
  fi
  for candidate in $(locale -a 2> /dev/null | LC_ALL=C grep -aiE 'utf-?8'); do
    if is_utf8_locale "$candidate"; then
      export LC_ALL=$candidate
      return
    fi
  done
  [ "$current" != ASCII ] || [ "$names" = ASCII ] ||
    fail "Java needs a UTF-8 locale for names beyond ASCII, and none is installed; install one, or use ASCII names for files and folders"
}

# Sets java, java_home, java_version and java_facts. They come from the release file, which saves starting a JVM.
find_java() {
  local link version pattern='JAVA_VERSION="([^"]+)"'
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
  java_facts=
  read -r -d '' java_facts 2> /dev/null < "$java_home/release" || true
  if [[ $java_facts =~ $pattern ]]; then
    version=${BASH_REMATCH[1]}
  else
    java_facts=$("$java" -XshowSettings:properties -version 2>&1) || true
    version=$(echo "$java_facts" | sed -n 's/.* version "\([^"]*\)".*/\1/p')
    java_home=$(echo "$java_facts" | sed -n 's/^ *java\.home = //p')
    # The other properties change with the working folder, the user and the locale.
    java_facts=$(echo "$java_facts" | sed -n -e '/^ *java\.vm\.name = /p' -e '/^ *java\.vm\.version = /p' -e '/^ *os\.arch = /p')
    java_facts+=$(cat "$java_home/release" 2> /dev/null) || true
  fi
  java_version=${version%%[!0-9]*}
  case $java_version in
    '') fail "$java does not run as Java; install Java 17 or later, or set JAVA_HOME" ;;
    [0-9] | 1[0-6]) fail "Java $version at $java is too old; install Java 17 or later, or set JAVA_HOME" ;;
  esac
}

# Adds to options what only HotSpot understands. evolv.cmd sets the same, but for SVE.
add_hotspot_options() {
  # The JVM prints its own warnings to standard output, where they would spoil a table.
  options+=(-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr -XX:+PerfDisableSharedMem)
  # Nothing here needs short pauses, and this collector has the cheapest barriers. Java refuses a second
  # collector, which the user may name directly or in a file of options.
  case $user_options in
    *+UseSerialGC* | *+UseParallelGC* | *+UseG1GC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) ;;
    *) has_file_of_options || options+=(-XX:+UseParallelGC) ;;
  esac
  options+=("@${BASH_SOURCE[0]%/*}/hotspot.options")
  # Java 17 cannot compile vectors under ARM's SVE. Java for another processor would refuse the option.
  if [[ $java_version = 17 && ($java_facts = *'OS_ARCH="aarch64"'* || $java_facts = *'os.arch = aarch64'*) ]]; then
    options+=(-XX:UseSVE=0)
  fi
}

# launch JAR_FOLDER [JVM_OPTION...] MAIN_CLASS [ARGUMENT...]
launch() {
  local jars=$1 jar class_path='' columns options=() modules=()
  shift
  # Java opens jars in order until it finds a class, and these are all that a short command needs.
  for jar in "$jars"/{evolv,picocli,fastcsv,jackson-core}-*.jar; do
    [ ! -f "$jar" ] || class_path+=$jar:
  done
  class_path+="$jars/*"
  # A Java trimmed with jlink may lack the module; evolv then takes the scalar kernel and says so.
  if [[ $java_facts != *MODULES=* || $java_facts = *jdk.incubator.vector* ]]; then
    modules=(--add-modules jdk.incubator.vector)
    options+=("${modules[@]}")
  fi
  if [[ $java_facts != *[Oo]pen[Jj]9* && ! -d $java_home/lib/j9vm ]]; then
    add_hotspot_options
    [ "$1" != org.evolv.cli.Main ] || share_classes "$jars"
  fi
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    columns=$(stty size <&2 2> /dev/null) || columns=0
    options+=(-Devolv.terminal=true "-Devolv.columns=$((${columns##* } < 40 ? 80 : ${columns##* }))")
  fi
  set -f
  # shellcheck disable=SC2086 # EVOLV_OPTS is a list of words. Before bash 4.4, an empty array counts as unset.
  exec "$java" ${options[@]+"${options[@]}"} ${EVOLV_OPTS:-} -cp "$class_path" "$@"
}
