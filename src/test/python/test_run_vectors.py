"""Holds vectors/run_vectors.py to its promises, with ports made here."""
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
LINES = ROOT / "vectors/lines-v1"

# It looks up the right reply. The statement that a test gives may spoil it.
LOOKUP = """
import os, sys, time
from pathlib import Path
right = {}
for file in Path(sys.argv[1]).glob("*.requests"):
    right.update(zip(file.read_text().splitlines(),
                     file.with_suffix(".replies").read_text().splitlines()))
for request in map(str.strip, sys.stdin):
    reply = right[request]
    exec(sys.argv[2])
    print(reply, flush=True)
"""


def runner(*words):
    return subprocess.run(
        [sys.executable, ROOT / "vectors/run_vectors.py", *words],
        capture_output=True, text=True, timeout=200, cwd="/")


def spoiled(suite, statement, *options):
    return runner("--only", suite, *options, "--",
                  sys.executable, "-c", LOOKUP, LINES, statement)


def count(suite):
    return len((LINES / f"{suite}.requests").read_text().splitlines())


class RunnerTest(unittest.TestCase):
    def test_the_guides_port_passes_params_with_one_method_of_six(self):
        loop, *steps = re.findall(r"```python\n(.*?)```",
                                  (ROOT / "docs/porting.md").read_text(), re.S)
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "port.py").write_text(loop)
            Path(folder, "steps.py").write_text("\n".join(steps))
            run = runner("--only", "params,jacobi", "--",
                         sys.executable, Path(folder, "port.py"))
        own = (LINES / "params.requests").read_text().count(" A* ")
        self.assertEqual(run.stdout.splitlines(), [
            f"params: {own} right, {count('params') - own} unsupported",
            f"jacobi: {count('jacobi')} right",
            f"PASSED: {own + count('jacobi')} right, 0 wrong, 0 unanswered,"
            f" {count('params') - own} unsupported"])
        self.assertEqual(run.returncode, 0)

    def test_by_default_it_runs_each_operation_of_the_protocol(self):
        run = runner("--", sys.executable, "-c", LOOKUP, LINES, "")
        self.assertEqual(
            sorted(re.findall(r"(?m)^([a-z-]+):", run.stdout)),
            sorted(file.stem for file in LINES.glob("*.requests")
                   if not file.stem.startswith("theor")))
        self.assertEqual(run.returncode, 0)

    def test_an_older_port_may_do_anything_with_next_unless_it_is_named(self):
        port = ["--", "sh", "-c", "while read -r op n; do case $op$n in next*)"
                " exit 3;; prime7) echo 1;; prev*) echo 0;;"
                " *) echo unsupported;; esac; done"]
        run = runner(*port)
        self.assertIn("next: not run", run.stdout)
        self.assertEqual(run.returncode, 0)
        self.assertEqual(runner("--only", "prime,next", *port).returncode, 1)

    def test_a_difference_shows_request_expected_got_and_evidence(self):
        run = spoiled("slprp", "if request == 'slprp 323': reply = '\\x1b1'")
        self.assertIn("  request   slprp 323\n  expected  0\n"
                      "  got       \\x1b1\n  D         5\n", run.stdout)
        self.assertIn("[[0, 247, 306, 39], ", run.stdout)
        self.assertIn(f"FAILED: {count('slprp') - 1} right, 1 wrong",
                      run.stdout)
        self.assertEqual(run.returncode, 1)

    def test_spacing_and_a_missing_qk_are_no_difference(self):
        run = spoiled("lucas", "reply = '\\t'.join(reply.split()[:2]) + '\\r'")
        self.assertEqual(run.returncode, 0)
        run = spoiled("params", "reply = ' '.join(reply.split()[:2])")
        self.assertEqual(run.returncode, 1)

    def test_a_port_that_supports_nothing_does_not_pass(self):
        self.assertEqual(spoiled("prp", "reply = 'unsupported'").returncode, 1)

    def test_a_crash_is_one_difference_and_spares_the_other_suites(self):
        run = spoiled("prime,prp", "if request == 'prime 9': os._exit(3)")
        self.assertEqual(re.findall("request +(.*)", run.stdout), ["prime 9"])
        self.assertIn(f"prime: 9 right, {count('prime') - 9} unanswered, the"
                      " port exited with status 3\n"
                      f"prp: {count('prp')} right", run.stdout)
        self.assertEqual(run.returncode, 1)

    def test_a_hang_is_stopped(self):
        run = spoiled("prime", "time.sleep(100)", "--timeout", "0.5")
        self.assertIn("stopped after 0.5 s", run.stdout)
        self.assertEqual(run.returncode, 1)

    def test_a_line_too_many_fails(self):
        last = (LINES / "prp.requests").read_text().splitlines()[-1]
        run = spoiled("prp", f"if request == {last!r}: reply += '\\nbye'")
        self.assertIn(f"wrote {count('prp') + 1} lines", run.stdout)
        self.assertEqual(run.returncode, 1)

    def test_bad_usage_is_named(self):
        for words, cause in [(["--only", "zeta", "--", "cat"], "'zeta'"),
                             (["--timeout", "nan", "--", "cat"], "--timeout"),
                             (["--", "./absent"], "absent")]:
            run = runner(*words)
            self.assertIn(cause, run.stderr.splitlines()[-1])
            self.assertEqual(run.returncode, 2)
