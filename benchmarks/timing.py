"""Time a `ringproof` command as a user meets it: in a new process, start-up included."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from typing import Any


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
    line = [sys.executable, "-P", *map(str, arguments)]
    start = time.perf_counter()
    with subprocess.Popen(line, stdout=subprocess.PIPE, env={**os.environ, **(environment or {})}) as process:
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 3):  # undecided is a measurement too
        raise RuntimeError(f"{line} failed")
    return Timed(
        output, time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024
    )


def ringproof(*arguments: object, environment: dict[str, str] | None = None) -> Timed:
    return python("-m", "ringproof", *arguments, "--json", environment=environment)
