#!/usr/bin/env bash
# The README's two commands on a second JDK, in a copy of the project, so that target/ stays the first JDK's.
set -euo pipefail

# The newest JDK here that is not the one in use, if it is 17 or later. SECOND_JDK names another, or if empty, none.
release_of() {
  sed -nE 's/^JAVA_VERSION="([0-9]+).*/\1/p' "$1/release" 2>/dev/null || true
}
first=$(release_of "${JAVA_HOME:-$(dirname "$(realpath "$(command -v java)")")/..}")
found=$(for jdk in /usr/lib/jvm/*; do
  release=$(release_of "$jdk")
  if [ -x "$jdk/bin/javac" ] && [ "${release:-0}" -ge 17 ] && [ "$release" != "$first" ]; then
    echo "$release $jdk"
  fi
done | sort -n | tail -1 | cut -d' ' -f2-)
jdk=${SECOND_JDK-$found}
if [ -z "$jdk" ]; then
  echo "There is no second JDK, so only Java $first was tried."
  exit
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -c --exclude=./target --exclude=./.git --exclude=node_modules . | tar -x -C "$work"
cd "$work"
export JAVA_HOME=$jdk PATH=$jdk/bin:$PATH
# ExamplesIT runs the README's first command on the jar.
mvn -B -ntp -q verify
echo "The tests pass on Java $(release_of "$jdk") too."
