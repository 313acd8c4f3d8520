"""Checks simulated scans, and counts what was judged and misjudged. Exits 1 if a target is missed.

Usage: WINDBOOK_BINARY [NUMBER...]. Without numbers it runs the whole set.
"""

import json
import subprocess
import sys
import tempfile
from dataclasses import astuple, dataclass
from pathlib import Path

import scan_simulation
from scan_simulation import Scan

LEAST_JUDGED = 0.995
HEADS = "| Scan | Cells | Judged | Misprints | Found | Left unread | Passed | False alarms |\n" + "|---" * 8 + "|"


@dataclass
class Tally:
    cells: int = 0
    judged: int = 0
    misprints: int = 0
    found: int = 0
    unread: int = 0
    passed: int = 0
    false_alarms: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(*(a + b for a, b in zip(astuple(self), astuple(other), strict=True)))

    def row(self, name: str) -> str:
        return f"| {name} | " + " | ".join(f"{count:,}" for count in astuple(self)) + " |"


def tally(windbook: Path, scan: Scan) -> Tally:
    """A misprint has passed unless the report names it, or no cell of its page was judged."""
    run = subprocess.run([windbook, "check", scan.path, "--json"], capture_output=True, text=True)
    cells, misprints = scan.printed.cells, scan.printed.misprints
    if not run.stdout:
        print(run.stderr, end="", file=sys.stderr)
        return Tally(cells, misprints=len(misprints), unread=len(misprints))
    report = json.loads(run.stdout)
    wrong = [mismatch["printed"] for mismatch in report["mismatches"]]
    missed = [misprint for misprint in misprints if float(misprint) not in wrong]
    unread = [cell["text"].replace("−", "-") for cell in report["unread_cells"]]
    passed = sum(misprint not in unread for misprint in missed)
    found = len(misprints) - len(missed)
    judged = min(report["checked"], cells)
    return Tally(cells, judged, len(misprints), found, len(missed) - passed, passed, report["differing"] - found)


def measure(windbook: Path, numbers: list[int], folder: Path) -> bool:
    usual, poor = Tally(), Tally()
    print(HEADS)
    for number in numbers:
        scan = scan_simulation.make(number, windbook, folder)
        counts = tally(windbook, scan)
        print(counts.row(f"{number}: {scan.damage}"), flush=True)
        usual, poor = (usual, poor + counts) if scan.is_poor else (usual + counts, poor)
    print(usual.row("All at 200 and 300 dpi"), poor.row("All at 150 dpi, badly damaged"), sep="\n")
    both = usual + poor
    return usual.judged >= LEAST_JUDGED * usual.cells and both.passed == 0 and both.false_alarms == 0


if __name__ == "__main__":
    chosen = [int(number) for number in sys.argv[2:]] or list(range(scan_simulation.COUNT))
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if measure(Path(sys.argv[1]).resolve(), chosen, Path(scratch)) else "A target was missed.")
