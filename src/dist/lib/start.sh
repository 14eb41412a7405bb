# shellcheck shell=sh disable=SC2154,SC3013
# Starts Java for the clone's launcher and the distribution's. They set $jar, an absolute path; $cache_directory, for
# the class-data archive; and $checkout, which is empty outside a clone. Every sh has -nt and -ef.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  echo "cliquebench: $1" >&2
  exit 2
}

java_file=$(command -v "$java") || fail "$java was not found; install JDK 25 or later, or set JAVA_HOME"

# This starts three processes, so a short command calls it only before it writes the class-data archive.
check_java_version() {
  java_file=$(readlink -f "$java_file")
  if grep -qsE '^JAVA_VERSION="(1?[0-9]|2[0-4])[."]' "${java_file%/bin/java}/release"; then
    fail "$java_file is older than Java 25; install JDK 25 or later, or set JAVA_HOME"
  fi
}

# In an ASCII locale, or one that is not installed, Java replaces other characters of arguments and file names with "?".
case $(locale charmap 2>&1) in *ANSI_X3.4-1968* | *LC_ALL*) export LC_ALL=C.UTF-8 ;; esac

# Sets $archive to the path of the class-data archive, or fails if none can be used.
locate_archive() {
  # Java refuses a class-data archive beside the user's own settings for one, which an options file may hold too.
  case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-Xshare:off* | *-XX:AOT* | *Archive* | *-XX:Flags=* | *-XX:VMOptionsFile=* | *' @'*) return 1 ;;
  esac
  for directory in "$cache_directory" "${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/cliquebench"; do
    archive=$directory/classes.jsa
    if { [ -d "$directory" ] || mkdir -p "$directory" 2>/dev/null; } && [ -w "$directory" ]; then return; fi
  done
  return 1
}

# Archives the classes of all short commands, once for each jar and JDK. A link beside the archive records the JDK.
# This static archive starts a short solve 8% faster than the dynamic one of -XX:+AutoCreateSharedArchive.
train_archive() {
  if [ "$archive" -nt "$jar" ] && [ "$archive" -nt "$java_file" ]; then
    if ! [ -L "$archive.java" ] || [ "$java_file" -ef "$archive.java" ]; then return; fi
  fi
  check_java_version
  draft=$archive.$$
  (
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    # If the JDK cannot write an archive, the empty file keeps it from being asked again.
    : >"$draft"
    "$java" -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$draft.list" -cp "$jar" org.cliquebench.cli.TrainingRun &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$draft.list" -XX:SharedArchiveFile="$draft" -cp "$jar"
    mv -f "$draft" "$archive" && ln -sf "$java_file" "$archive.java"
    rm -f "$draft.list"
  ) </dev/null >/dev/null 2>&1 || true
}

# Runs the program with the given command-line arguments.
start_java() {
  case ${1:-} in
    solve | cliques | info | verify | --version) is_short=true ;;
    *)
      is_short=false
      check_java_version
      ;;
  esac
  is_terminal=false
  if [ -t 2 ]; then is_terminal=true; fi
  # With -jar, Java would read the jar's directory twice.
  set -- ${checkout:+"-Dcliquebench.home=$checkout"} -Dcliquebench.terminal=$is_terminal -cp "$jar" org.cliquebench.cli.Main "$@"
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  set -- -Xlog:disable -Xlog:all=error:stderr -Xlog:cds*=off,aot*=off:stderr ${JAVA_OPTS:-} "$@"
  set +f
  # Commands that measure solvers keep Java's default settings.
  if $is_short; then
    # The optimising compiler's thresholds are 30 times the default, or it would take a core to compile start-up code.
    set -- -XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=18000 -XX:Tier4CompileThreshold=450000 \
      -XX:Tier4BackEdgeThreshold=1200000 -XX:-UsePerfData "$@"
    # Huge pages save a quarter of the page faults. Java would warn where Linux does not offer them.
    huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
    if [ -r $huge_pages ] && read -r huge_pages <$huge_pages; then
      case $huge_pages in *'[madvise]'*) set -- -XX:+UseTransparentHugePages "$@" ;; esac
    fi
  fi
  if locate_archive; then
    if $is_short; then train_archive; fi
    # Relocating the archive to a random address would take a tenth of a short solve.
    if [ -s "$archive" ]; then
      set -- -XX:SharedArchiveFile="$archive" -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 "$@"
    fi
  fi
  exec "$java" "$@"
}
