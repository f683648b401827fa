#!/usr/bin/env bash
# Runs the Python example, and then the lines of docs/python.md with the checks of scripts/python, through JPype and
# the self-contained jar. PYTHON names a Python that has JPype and numpy.
source "$(dirname "$0")/common.sh"

python=$(python_with 'jpype, numpy') ||
  fail "JPype and numpy are needed (on Debian: apt-get install python3-jpype python3-numpy)"

jar=$("$root/trisphere" --jar)
cd "$scratch"
"$python" "$root/examples/python/synchrony.py" "$jar"

ln -s "$jar" trisphere.jar
block python.md python | cat - "$root"/scripts/python/{check,cost}.py >check.py
"$python" check.py
