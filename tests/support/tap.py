"""Runs a script's test_ functions, each in an empty folder, and reports them as TAP."""
import os
import sys
import tempfile
import traceback


def run_tests(names):
    tests = [(name, test) for name, test in names.items() if name.startswith("test_")]
    print(f"1..{len(tests)}")
    for number, (name, test) in enumerate(tests, 1):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            try:
                test()
                print(f"ok {number} {name}")
            except Exception:
                traceback.print_exc(file=sys.stderr)
                print(f"not ok {number} {name}")
