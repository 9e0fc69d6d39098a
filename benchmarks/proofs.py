"""How long `prove` and `bound` take from a cold start, beside plain summation in Python's fractions.

python benchmarks/proofs.py
"""

import json
import os
import subprocess
import sys
import time

COMMAND = "from ringproof.cli.main import main; main()"
PLAIN_SUM = "from fractions import Fraction; sum(Fraction(1, k) for k in range(1, 100_001))"


def timed(code: str, *arguments: str) -> tuple[str, str]:
    """The output of a new Python process, and the table cells of its wall and CPU time."""
    start, before = time.perf_counter(), os.times()
    ran = subprocess.run([sys.executable, "-P", "-c", code, *arguments], capture_output=True, check=True)
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return ran.stdout.decode(), f"{time.perf_counter() - start:.1f} | {cpu:.1f}"


def main() -> None:
    print("| work | wall s | CPU s | result |\n|---|---|---|---|")
    for line in ("prove", "prove theorem-1-repaired", "prove --cross-check"):
        output, cells = timed(COMMAND, *line.split(), "--json")
        result = json.loads(output)
        confirmed = f", {result['cross_check']['confirmed']} confirmed" if result["cross_check"] else ""
        print(f"| `ringproof {line}` | {cells} | {result['obligations']} obligations{confirmed} |")
    for line in ("bound -C 1000000", "bound -C 1000000 --exact", "bound -C 100000 --exact"):
        output, cells = timed(COMMAND, *line.split(), "--json")
        digits = len(json.loads(output)["capacities"][0]["alpha"])
        print(f"| `ringproof {line}` | {cells} | α in {digits:,} characters |")
    print(f"| baseline: H(1..100000) term by term in `Fraction` | {timed(PLAIN_SUM)[1]} | one sum |")


if __name__ == "__main__":
    main()
