"""Time a `ringproof` command as a user meets it: in a new process, start-up included."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from typing import Any

# A child's peak memory starts at its parent's, so a small process stands in between.
MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.call(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print([code, time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss], file=sys.stderr)
"""


@dataclass(frozen=True)
class Timed:
    output: bytes
    seconds: float
    cpu_seconds: float
    mebibytes: int

    @property
    def result(self) -> Any:
        return json.loads(self.output)


def python(*arguments: object, environment: dict[str, str] | None = None) -> Timed:
    line = [sys.executable, "-c", MEASURE, sys.executable, "-P", *map(str, arguments)]
    ran = subprocess.run(line, capture_output=True, env={**os.environ, **(environment or {})}, check=True)
    code, seconds, cpu_seconds, kibibytes = json.loads(ran.stderr.splitlines()[-1])
    if code not in (0, 3):  # undecided is a measurement too
        raise RuntimeError(ran.stderr.decode())
    return Timed(ran.stdout, seconds, cpu_seconds, kibibytes // 1024)


def ringproof(*arguments: object, environment: dict[str, str] | None = None) -> Timed:
    return python("-m", "ringproof", *arguments, "--json", environment=environment)
