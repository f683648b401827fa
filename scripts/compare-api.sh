#!/usr/bin/env bash
# Compares the public API of the checkout, as it stands, with that of a commit: by default the one named in
# released-commit.txt. Fails if a change would break a user.
source "$(dirname "$0")/common.sh"

(($# <= 1)) || fail "usage: scripts/compare-api.sh [COMMIT]"
set -- "${1:-$(<"$root/scripts/released-commit.txt")}"
commit=$(git -C "$root" rev-parse --quiet --verify "$1^{commit}") || fail "there is no commit '$1'"

# jars FOLDER: builds the published modules that the folder has, and lists their jars as japicmp wants them.
jars() {
  local module modules=
  for module in "${published[@]}"; do
    [[ ! -f $1/$module/pom.xml ]] || modules+=${modules:+,}$module
  done
  [[ -n $modules ]] || fail "the commit has none of the published modules"
  maven "$1" -Dquick -Dmaven.test.skip --projects "$modules" --also-make package
  find "$1" -path '*/target/*' -name 'trisphere-*.jar' | sort | paste -s -d ';' -
}

say "Building $1 and the checkout"
mkdir "$scratch/old"
git -C "$root" archive "$commit" | tar -x -f - -C "$scratch/old"
snapshot "$scratch/new"
old=$(jars "$scratch/old")
new=$(jars "$scratch/new")

mkdir "$scratch/tool"
cat >"$scratch/tool/pom.xml" <<'POM'
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId>
  <artifactId>tool</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>
POM
maven "$scratch/tool" "$dependency_plugin:build-classpath" -Dmdep.outputFile=classpath.txt

# The missing classes are those of other libraries. The first line of the report only lists the temporary jars.
"${bin}java" -cp "$(<"$scratch/tool/classpath.txt")" japicmp.JApiCmp --old "$old" --new "$new" --only-modified \
  --exclude 'io.github.trisphere.*.internal' --ignore-missing-classes \
  --error-on-binary-incompatibility --error-on-source-incompatibility | sed '1d; /^WARNING: You are using/d'
