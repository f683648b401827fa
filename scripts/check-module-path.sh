#!/usr/bin/env bash
# Runs scripts/modular, a user's module, on the module path, with the module-info.java of docs/compatibility.md.
# Without that file's "opens" line, the library must ask for it.
source "$(dirname "$0")/common.sh"

jars=$(library plot)
cd "$scratch"

run() {
  "${bin}javac" --module-path "$jars" -d classes module-info.java "$root/scripts/modular/src/org/example/map/Main.java"
  "${bin}java" --module-path "classes:$jars" --module org.example.map/org.example.map.Main
}

block compatibility.md 'text module-info.java' >module-info.java
run

line=$(grep -o 'opens .*;' module-info.java)
block compatibility.md 'text module-info.java' | grep -vF "$line" >module-info.java
! run >refusal 2>&1 || fail "the record was stored from a closed package"
grep -F "$line" refusal || fail "the message does not say what to open: $(<refusal)"
