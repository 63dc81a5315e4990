#!/usr/bin/env bash
# Confirms every generated value with PARI/GP, and shows that a wrong one would be noticed. Then checks the runner.
set -euo pipefail

# A JSON array of strings is also a GP vector.
# shellcheck disable=SC2016 # The variable is for jq.
as_calls='.name as $suite | .cases[]
  | [.id, $suite, .input.n // "0", [.input[]], [.expected[]], .flags, [.evidence // {} | to_entries[] | [.key, .value]],
     (.comment | capture("every base up to (?<base>[0-9]+)").base) // "0"]
  | "call(confirm, \(tojson));"'

confirm() {
  {
    awk '$1 == "bases" { sub(/^bases /, ""); gsub(/ /, ","); bases = $0 }
      $1 == "bound" { print "listput(baseSets, [" $2 ", [" bases "]]);" }' \
      src/main/resources/bpsw/construct/stored/base-sets.txt
    jq -r "$as_calls" "$@"
    echo "finish($(jq -n '[inputs.count] | add' "$@"))"
  } | gp -q -f -D parisizemax=1G -D debugmem=0 src/test/gp/{confirm,protocol,evidence,theory}.gp
}

confirm vectors/suites/*.json

# Each line is a suite, a filter that picks one of its cases, and a change that spoils it.
spoiled=$(mktemp)
trap 'rm -f "$spoiled"' EXIT
while IFS=';' read -r suite pick change; do
  jq ".cases |= [first(.[] | select($pick)) | $change] | .count = 1" "vectors/suites/$suite.json" >"$spoiled"
  if [ "$(jq '.cases | length' "$spoiled")" != 1 ] || confirm "$spoiled" >/dev/null; then
    echo "PARI/GP did not reject a case of $suite that was spoiled by $change" >&2
    exit 1
  fi
done <<'END'
lucas;.evidence.trace;.expected.V = "7"
lucas;.evidence.trace;.evidence.trace[3][1] = "7"
lucas;.evidence.trace;.flags += ["square"]
prime;.evidence.factors;.evidence.factors = ["3"]
sprp;.input.n == "2047";.evidence.powers[0][1] = "7"
slprp;.input.n == "5459";.evidence.doublings[1][2] = "7"
slprp;.input.n == "5459";del(.evidence.trace)
vprp;.input.n == "913";.evidence.twoQ = "7"
next;.input.n == "2046";.expected.result = "2047"
previous;.input.n == "7";.expected.result = "7"
next;.input.n == "100";.flags = ["long-gap"]
prime;.input.n == "2047";.flags = ["worst-case"]
prime;.input.n == "561";.flags = ["at-bound"]
prime;.input.n == "561";.flags = ["past-bound"]
prime;.input.n == "18446744073709551617";.flags = ["lost-base"]
prime;.input.n == "2147483647";.flags = ["divides-base"]
prime;.comment | endswith("every base up to 23");.comment += "0"
END

/usr/bin/python3 -m flake8 vectors/*.py src/test/python
/usr/bin/python3 -m mypy --strict --cache-dir=/dev/null vectors/*.py
/usr/bin/python3 -B -m unittest discover -q -s src/test/python
