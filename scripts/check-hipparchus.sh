#!/usr/bin/env bash
# Compiles the library as it is released, and runs a user's program with other versions of Hipparchus. 3.1 must be
# refused by name, and the others must give the same results. 5.0 is tried on JDK 21 or later.
source "$(dirname "$0")/common.sh"

run() { "${bin}java" -cp "$1" "$root/scripts/consumer/src/main/java/OwnSwimmer.java"; }

jars=$(library analysis)
expected=$(run "$jars")
others=(4.0.1 4.0.2)
jdk=$("${bin}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
((jdk < 21)) || others+=(5.0)
for other in "${others[@]}"; do
  jars=$(library analysis -Dhipparchus.version="$other")
  [[ $jars == *hipparchus-ode-$other.jar* && $(run "$jars") == "$expected" ]] || fail "Hipparchus $other does not work"
  echo "Hipparchus $other gives the same results"
done

jars=$(library analysis -Dhipparchus.version=3.1)
! run "$jars" >"$scratch/refusal" 2>&1 || fail "Hipparchus 3.1 was accepted"
grep 'hipparchus-ode = 3.1, but must be' "$scratch/refusal" || fail "3.1 gave: $(<"$scratch/refusal")"
