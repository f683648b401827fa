# What the scripts in this folder share. It is sourced, and is no command itself.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
unset CDPATH

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
published=(core hydrodynamics forcing analysis colony plot spark)
version=$(sed -n 's|^  <version>\(.*\)</version>$|\1|p' "$root/pom.xml")
dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.11.0
bin=${JAVA_HOME:+$JAVA_HOME/bin/}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "${0##*/}: $*"
  exit 1
}

# maven FOLDER ARG...: runs Maven in a folder, and shows its log only if it fails.
maven() {
  local folder=$1
  shift
  (cd "$folder" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn --batch-mode --no-transfer-progress "$@") \
    </dev/null >"$scratch/maven.log" 2>&1 || {
    tail -n 80 "$scratch/maven.log" >&2
    fail "mvn $* failed"
  }
}

# snapshot FOLDER: copies the checkout as it stands, without the files that git ignores.
snapshot() {
  mkdir -p "$1"
  (
    cd "$root"
    git ls-files -z --cached --others --exclude-standard |
      while IFS= read -r -d '' file; do [[ ! -e $file ]] || printf '%s\0' "$file"; done |
      tar -c -f - --null -T -
  ) | tar -x -f - -C "$1"
}

# library MODULE ARG...: prints the path of the jars of a module and all that it needs, built from the checkout.
# A second call compiles nothing, so its arguments can change the dependencies alone.
library() {
  local module=$1
  shift
  local build=(-Dquick -Dmaven.test.skip --projects "$module" --also-make)
  if [[ -d $scratch/library ]]; then
    build+=(-Dmaven.main.skip)
  else
    snapshot "$scratch/library"
  fi
  maven "$scratch/library" "${build[@]}" "$@" package \
    "$dependency_plugin:build-classpath" -DincludeScope=runtime -Dmdep.outputFile=classpath.txt
  echo "$scratch/library/$module/target/quick/trisphere-$module-$version.jar:$(<"$scratch/library/$module/classpath.txt")"
}

# python_with MODULES: prints a Python that can import the modules: the one that PYTHON names, or else the system's.
python_with() {
  local candidate
  for candidate in "${PYTHON:-python3}" /usr/bin/python3; do
    "$candidate" -c "import $1" 2>/dev/null && echo "$candidate" && return
  done
  return 1
}

# block PAGE LABEL: prints the fenced blocks of a page of the manual that have a label.
block() {
  awk -v fence="\`\`\`$2" '/^```/ { inside = $0 == fence; next } inside' "$root/docs/$1"
}

# bundle FOLDER ARG...: builds the release bundle of the sources in FOLDER, and unpacks it in FOLDER/bundle.
# Nothing is uploaded or installed.
bundle() {
  maven "$@" -Prelease -Dquick -Dmaven.test.skip -Dmaven.install.skip -DskipUpload deploy
  mkdir "$1/bundle"
  (cd "$1/bundle" && "${bin}jar" xf ../target/quick/central-publishing/central-bundle.zip)
}
