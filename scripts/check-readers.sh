#!/usr/bin/env bash
# Writes a sweep file and an export with every kind of column, and reads each in R and in pandas with the lines of
# docs/sweeps.md. PYTHON names a Python that has pandas.
source "$(dirname "$0")/common.sh"

python=$(python_with pandas) && command -v Rscript >/dev/null ||
  fail "R and pandas are needed (on Debian: apt-get install r-base-core python3-pandas)"

jars=$(library analysis)
cd "$scratch"
"${bin}java" -Dfile.encoding=UTF-8 -cp "$jars" "$root/scripts/readers/src/EveryColumn.java"
block sweeps.md python | cat - "$root/scripts/readers/check.py" >check.py
block sweeps.md r | cat - "$root/scripts/readers/check.R" >check.R
for folder in sweep export; do
  say "The $folder:"
  (cd "$folder" && "$python" ../check.py && Rscript ../check.R)
done
