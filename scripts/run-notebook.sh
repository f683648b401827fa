#!/usr/bin/env bash
# Runs notebooks/tutorial.ipynb in a real Java kernel, and writes it, with its results, to target/tutorial.ipynb.
# The kernel is known to this run alone: Jupyter's own settings are not changed.
source "$(dirname "$0")/common.sh"

jupyter nbconvert --version >/dev/null 2>&1 ||
  fail "Jupyter's nbconvert is needed (on Debian: apt-get install jupyter-nbconvert jupyter-client)"
"$root/trisphere" --jar >/dev/null

kernel=$scratch/kernels/rapaio-jupyter-kernel
maven "$scratch" "$dependency_plugin:copy" -Dartifact=io.github.padreati:rapaio-jupyter-kernel:3.0.1 -DoutputDirectory="$kernel"
cat >"$kernel/kernel.json" <<JSON
{
  "argv": ["${bin}java", "-Dfile.encoding=UTF-8", "-jar", "$kernel/rapaio-jupyter-kernel-3.0.1.jar", "{connection_file}"],
  "env": {"RJK_MIMA_CACHE": "$scratch/cache", "RJK_TIMEOUT_MILLIS": "-1", "RJK_COMPILER_OPTIONS": ""},
  "display_name": "Java",
  "language": "java"
}
JSON

# A cell that fails makes nbconvert fail. On a busy machine the kernel may be slow to start, or miss Jupyter's first
# message; no cell has run then, so that alone is tried again.
notebook=$root/notebooks/tutorial.ipynb
for tries_left in 2 1 0; do
  JUPYTER_PATH=$scratch jupyter nbconvert --to notebook --execute --ExecutePreprocessor.timeout=600 \
    --ExecutePreprocessor.startup_timeout=240 --output-dir "$root/target" "$notebook" >"$scratch/jupyter.log" 2>&1 && break
  if ((tries_left)) && grep -Eq "Kernel (didn't respond in|died before replying to kernel_info)" "$scratch/jupyter.log"; then
    say "The kernel did not start; trying again"
    continue
  fi
  grep -v '\[INFO' "$scratch/jupyter.log" | tail -n 40 >&2
  fail "the notebook did not run to its end"
done

figures=$(grep -c '\.toImage()"$' "$notebook")
shown=$(grep -c 'image/png' "$root/target/tutorial.ipynb") || true
((shown == figures)) || fail "the notebook draws $figures figures, but shows $shown"
grep -q 'Warning from Cilium' "$root/target/tutorial.ipynb" || fail "the notebook does not show its warning"
echo "Every cell ran, and its warning and all $figures figures are shown in target/tutorial.ipynb"
