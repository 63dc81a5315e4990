#!/usr/bin/env python3
"""Runs a port through the vectors beside this file, and prints what differs.

The port reads one request a line and writes one reply a line. A reply of
"unsupported" is passed over. The exit status is 0 if some replies were right
and none was wrong or missing, 1 if not, and 2 if the port could not be run.
It needs Python 3.8 or later, and nothing else.
"""
from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent
OPERATIONS = ("jacobi params lucas prp euler sprp lprp slprp vprp euler-q "
              "prime").split()
NEIGHBOURS = ["next", "previous"]


def ask(command: list[str], requests: list[str],
        seconds: float) -> tuple[list[str], str]:
    """Returns the port's replies, and what went wrong with the run if any."""
    text = "".join(f"{request}\n" for request in requests)
    try:
        done = subprocess.run(command, input=text.encode(),
                              stdout=subprocess.PIPE, timeout=seconds)
        output, status = done.stdout, done.returncode
        trouble = f"the port exited with status {status}" if status else ""
    except subprocess.TimeoutExpired as late:
        output = late.stdout or b""
        trouble = f"the port was stopped after {seconds:g} s (see --timeout)"
    return output.decode("utf-8-sig", "replace").rstrip().splitlines(), trouble


def knows(suite: str, command: list[str], seconds: float) -> bool:
    """A port that is older than these requests may do anything with one."""
    try:
        reply = subprocess.run(command, input=f"{suite} 50\n".encode(),
                               capture_output=True, timeout=seconds).stdout
    except subprocess.TimeoutExpired as late:
        reply = late.stdout or b""
    if re.fullmatch("[1-9][0-9]", reply.decode("utf-8-sig", "ignore").strip()):
        return True
    print(f"{suite}: not run, since the port did not answer '{suite} 50'")
    return False


def show(case: dict[str, Any], request: str, expected: str, got: str) -> None:
    print(f"{case['id']}: {case['comment']}\n  request   {request}\n"
          f"  expected  {expected}\n  got       {ascii(got)[1:-1]}")
    for name, value in case.get("evidence", {}).items():
        if name != "trace":
            print(f"  {name:9}", json.dumps(value).replace('"', ""))


def run(suite: str, command: list[str], seconds: float) -> Counter[str]:
    """Prints the suite's differences and its totals, and returns those."""
    lines = FOLDER / "lines-v1"
    requests = (lines / f"{suite}.requests").read_text().splitlines()
    answers = (lines / f"{suite}.replies").read_text().splitlines()
    cases = json.loads((FOLDER / f"suites/{suite}.json").read_bytes())["cases"]
    replies, trouble = ask(command, requests, seconds)
    totals: Counter[str] = Counter()
    for case, request, expected, got in zip(cases, requests, answers, replies):
        words, right = got.split(), expected.split()
        if words == ["unsupported"]:
            totals["unsupported"] += 1
        # The protocol lets a reply to lucas leave off Q^k.
        elif words == right or suite == "lucas" and words == right[:2]:
            totals["right"] += 1
        else:
            totals["wrong"] += 1
            show(case, request, expected, got)
    at = len(replies)
    if at < len(requests):
        totals["unanswered"] = len(requests) - at
        show(cases[at], requests[at], answers[at], "no reply from here on")
    elif at > len(requests):
        trouble = f"the port wrote {at} lines for {len(requests)} requests"
    print(f"{suite}:", ", ".join([f"{totals[k]} {k}" for k in sorted(totals)]
                                 + [trouble] * bool(trouble)), flush=True)
    return totals + Counter(trouble=bool(trouble))


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="Example: run_vectors.py --only sprp,slprp -- python3 port.py")
    parser.add_argument("--only", metavar="A,B",
                        help="these suites (default: the protocol's)")
    parser.add_argument("--timeout", type=float, default=300, metavar="S",
                        help="seconds for each suite (default: 300)")
    parser.add_argument("command", nargs="+", help="the port, after --")
    options = parser.parse_args()
    if not 0 < options.timeout <= 1e6:
        parser.error("--timeout must be above 0 and at most 1000000")
    named = options.only is not None
    suites = ([name.strip() for name in options.only.split(",")] if named
              else OPERATIONS + NEIGHBOURS)
    for name in suites:
        if not (FOLDER / f"suites/{name}.json").is_file():
            parser.error(f"there is no suite {name!r} in {FOLDER / 'suites'}")
    totals: Counter[str] = Counter()
    try:
        for name in suites:
            if named or name not in NEIGHBOURS or knows(
                    name, options.command, min(options.timeout, 30)):
                totals += run(name, options.command, options.timeout)
    except (OSError, ValueError) as problem:
        parser.exit(2, f"{parser.prog}: {problem}\n")
    failed = totals["wrong"] or totals["unanswered"] or totals["trouble"]
    passed = totals["right"] and not failed
    print(f"{'PASSED' if passed else 'FAILED'}: {totals['right']} right, "
          f"{totals['wrong']} wrong, {totals['unanswered']} unanswered, "
          f"{totals['unsupported']} unsupported")
    return 0 if passed else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
