"""How long `prove` and `bound` take from a cold start, beside plain summation in Python's fractions.

python benchmarks/proofs.py
"""

from timing import Timed, python, ringproof

PLAIN_SUM = "from fractions import Fraction; sum(Fraction(1, k) for k in range(1, 100_001))"


def row(work: str, run: Timed, result: str) -> None:
    print(f"| {work} | {run.seconds:.1f} | {result} |")


def main() -> None:
    print("| work | s | result |\n|---|---|---|")
    for line in ("prove", "prove theorem-1-repaired", "prove --cross-check"):
        run = ringproof(*line.split())
        second = run.result["cross_check"]
        confirmed = f", {second['confirmed']} confirmed" if second else ""
        row(f"`ringproof {line}`", run, f"{run.result['obligations']} obligations{confirmed}")
    for line in ("bound -C 1000000", "bound -C 1000000 --exact", "bound -C 100000 --exact"):
        run = ringproof(*line.split())
        row(f"`ringproof {line}`", run, f"α in {len(run.result['capacities'][0]['alpha']):,} characters")
    row("baseline: H(1..100000) term by term in `Fraction`", python("-c", PLAIN_SUM), "one sum")


if __name__ == "__main__":
    main()
