#!/usr/bin/env bash
# Compiles the spark module as it is released, and runs its tests on another Spark, on 127.0.0.1: by default the oldest
# that is supported.
source "$(dirname "$0")/common.sh"

(($# == 0 || $# == 2)) || fail "usage: scripts/check-spark.sh [SPARK_VERSION SCALA_VERSION]"
spark=${1:-3.5.10} scala=${2:-2.12}

snapshot "$scratch/sources"
maven "$scratch/sources" -Dquick --projects spark --also-make compile
say "Testing on Spark $spark for Scala $scala"
maven "$scratch/sources" -Dquick --projects spark --also-make -Dspark.version="$spark" -Dscala.version="$scala" \
  -Dmaven.main.skip -Dtest='Spark*Test' -Dsurefire.failIfNoSpecifiedTests=false test
grep -q "spark-core_$scala-$spark.jar" "$scratch"/sources/spark/target/quick/surefire-reports/TEST-*.xml ||
  fail "the tests did not run on that Spark"
grep 'Tests run:' "$scratch/maven.log" | tail -n 1
