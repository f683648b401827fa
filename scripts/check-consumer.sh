#!/usr/bin/env bash
# Builds and runs scripts/consumer, a user's project that declares only trisphere-colony, outside the checkout: first
# against the release packages of the checkout as it stands, then after `mvn install` in a clone of the last commit.
source "$(dirname "$0")/common.sh"

usual=${MAVEN_REPOSITORY:-$HOME/.m2/repository}

# repository FOLDER: makes a local repository with no Trisphere artifacts. Links to the usual one save downloads.
repository() {
  local from=$usual to=$1 name entry
  for name in io github trisphere; do
    mkdir -p "$to"
    for entry in "$from"/*; do
      [[ ! -d $entry || ${entry##*/} == "$name" ]] || ln -s "$entry" "$to/"
    done
    from=$from/$name to=$to/$name
  done
}

# consume FOLDER ARG...: builds the user's project in a new folder, checks its dependencies, and runs it.
consume() {
  local project=$1 unwanted program
  cp -R "$root/scripts/consumer" "$project"
  cp "$root/examples/StabilityMap.java" "$project/src/main/java"
  maven "$@" -Dtrisphere.version="$version" compile \
    "$dependency_plugin:tree" -DoutputFile=tree.txt "$dependency_plugin:build-classpath" -Dmdep.outputFile=classpath.txt
  cat "$project/tree.txt"
  unwanted=$(sed 1d "$project/tree.txt" |
    grep -Ev ' (io.github.trisphere:trisphere-(core|hydrodynamics|forcing|analysis|colony)|org.hipparchus:[a-z-]+|org.slf4j:slf4j-api|de.siegmar:fastcsv):') || true
  [[ -z $unwanted ]] || fail "trisphere-colony brings more than Hipparchus, SLF4J's API and FastCSV: $unwanted"
  for program in OwnSwimmer StabilityMap TwoRotors; do
    "${bin}java" -cp "$project/target/classes:$(<"$project/classpath.txt")" "$program"
  done
}

say "From the release packages"
snapshot "$scratch/sources"
bundle "$scratch/sources" -Dgpg.skip
repository "$scratch/first repository"
consume "$scratch/first" -Dmaven.repo.local="$scratch/first repository" -Dpackages="file://$scratch/sources/bundle"

say "From a clone"
git clone --quiet -c advice.detachedHead=false "file://$root" "$scratch/clone"
repository "$scratch/second repository"
maven "$scratch/clone" -Dmaven.repo.local="$scratch/second repository" -DskipTests install
consume "$scratch/second" -Dmaven.repo.local="$scratch/second repository"
say "Both passed"
