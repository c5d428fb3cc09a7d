# shellcheck shell=bash
# shellcheck disable=SC2154 # launch.sh sets java, java_home, java_facts, class_path, modules and user_options.
# Keeps an archive of the classes that evolv loads, which Java maps instead of reading and verifying them.
# An archive is named after what it was made from and after its own size, and never changes.

# Succeeds if the user's options manage sharing, may do so from a file, or lay objects out otherwise than
# the archive does. Java would then refuse to start, or lose even its own archive.
user_rules_out_sharing() {
  case $user_options in
    *-Xshare* | *-XX:*Shared[AC]* | *-XX:*Archive* | *-XX:*AOT* | *-XX:DumpLoaded*) ;;
    *-UseCompressed* | *+UseZGC* | *+UseCompactObjectHeaders* | *ObjectAlignment*) ;;
    *) has_file_of_options ;;
  esac
}

# Sets pointers to the option that gives an archive the pointers of the user's heap: from about 32 GB they are
# not compressed. A heap can follow from many options and from the machine's memory, so Java is asked, unless
# the size is plainly smaller. It fails if Java has no answer.
find_pointers() {
  local word words sizes=() doubt='' answer='UseCompressedOops += (true|false)'
  local small='^-Xm[sx](([12]?[0-9]|3[01])[gG]|([12]?[0-9]{1,4}|3[01][0-9]{3})[mM])$'
  pointers=-XX:+UseCompressedOops
  read -r -d '' -a words <<< "${user_options//[\"\']/}" || true
  for word in ${words[@]+"${words[@]}"}; do
    case $word in
      -Xm[sx]* | -m[sx]* | -XX:*HeapSize* | -XX:*RAM* | -XX:?AggressiveHeap)
        sizes+=("$word")
        [[ $word =~ $small ]] || doubt=yes
        ;;
      -XX:+Use*GC | -XX:?UseContainerSupport | -XX:+UnlockExperimentalVMOptions) sizes+=("$word") ;;
    esac
  done
  [ -n "$doubt" ] || return 0
  # The user's other options stay out, since they may start an agent or write a file.
  [[ $(
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    exec "$java" "${options[@]}" "${sizes[@]}" -XX:+PrintFlagsFinal -version 2>&1 < /dev/null
  ) =~ $answer ]] || return 1
  [ "${BASH_REMATCH[1]}" = true ] || pointers=-XX:-UseCompressedOops
}

# make_archive PREFIX, under the lock PREFIX.lock. A failure leaves PREFIX.failed, with the reason.
make_archive() (
  work=$1.lock/$HOSTNAME-$$
  trap 'rm -rf "${work%/*}"' EXIT
  trap 'exit 1' HUP TERM
  trap 'exit 130' INT
  mkdir "$work" || exit
  [ ! -t 2 ] || echo "Preparing a quicker start; this happens once for each Java and build of evolv." >&2
  exec > "$work/log" 2>&1 < /dev/null
  # The archive serves every user, whatever their options.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  common=(-Xmx256m "$pointers" -XX:+PerfDisableSharedMem ${modules[@]+"${modules[@]}"} -cp "$class_path")
  # Only under G1 does Java archive objects as well. Every collector can use the result.
  if "$java" "${common[@]}" -XX:+UseParallelGC "-XX:DumpLoadedClassList=$work/classes" org.evolv.cli.Rehearsal "$work" &&
    "$java" "${common[@]}" -XX:+UseG1GC -Xshare:dump "-XX:SharedClassListFile=$work/classes" "-XX:SharedArchiveFile=$work/archive" &&
    size=$(wc -c < "$work/archive"); then
    mv -f "$work/archive" "$1-$((size)).jsa"
  else
    mv -f "$work/log" "$1.failed"
  fi
)

# Sets archive to a whole one of this prefix, if there is one.
find_archive() {
  local size
  for archive in "$1"-*.jsa; do
    if size=$(wc -c < "$archive") && [ "$archive" = "$1-$((size)).jsa" ]; then
      return 0
    fi
  done 2> /dev/null
  return 1
}

# Adds the archive to options, and first makes it if that is possible and nobody else is at it: share_classes JAR_FOLDER
share_classes() {
  local folder=$1/sharing files=("$java_home/lib/modules" "$1"/*.jar) key prefix archive pointers
  if [ ! -d "$java_home/lib/server" ] || [ ! -f "${files[0]}" ] || user_rules_out_sharing || ! find_pointers; then
    return 0
  fi
  # Java itself compares only dates and sizes, which two reproducible builds of evolv may share.
  key=$({
    echo "$java_facts $pointers $class_path"
    # The second form is for BSD and macOS.
    stat -Lc '%n %s %Y' "${files[@]}" || stat -Lf '%N %z %m' "${files[@]}"
    cksum "$1"/evolv-*.jar
  } 2> /dev/null | cksum) || return 0
  prefix=$folder/${key%% *}
  if ! find_archive "$prefix"; then
    mkdir -p "$folder" 2> /dev/null && [ -w "$folder" ] || return 0
    # Making takes seconds, so an old lock is left from a crash. What failed is tried again after a day.
    find "$prefix.lock" -maxdepth 0 -mmin +10 -exec rm -rf {} + 2> /dev/null || true
    find "$prefix.failed" -mtime +0 -exec rm -f {} + 2> /dev/null || true
    [ ! -e "$prefix.failed" ] && mkdir "$prefix.lock" 2> /dev/null || return 0
    if find_archive "$prefix"; then
      rmdir "$prefix.lock" || true
    else
      rm -f "$prefix"-*.jsa 2> /dev/null || true
      # Bash goes on after a Ctrl-C that its child has handled.
      make_archive "$prefix" || [ $? != 130 ] || exit 130
      find_archive "$prefix" || return 0
    fi
  fi
  # Java checks the archive's sums, and passes over a damaged one in silence.
  options+=("-XX:SharedArchiveFile=$archive" -XX:+VerifySharedSpaces '-Xlog:cds*=off:stderr')
}
