#!/usr/bin/env bash
# A separate Maven project depends on the installed library, gets no other jar, and runs.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Installs the jar that was just built and tested, without building it again.
mvn -B -ntp -q install:install-file -Dfile=target/bpsw-1.2.0.jar -DpomFile=pom.xml

cp -r src/examples/library/. "$work"
cd "$work"
mvn -B -ntp -q compile dependency:build-classpath -Dmdep.outputFile=classpath

tr ':' '\n' <classpath | xargs -d '\n' basename -a | diff <(echo bpsw-1.2.0.jar) -
java -cp "target/classes:$(cat classpath)" example.UsesBpsw | diff - <(
  printf '%s\n' '913: COMPOSITE, factor 11' '2^521-1: true' '2^64-59: true'
)
echo "A separate project runs with bpsw-1.2.0.jar alone."
