"""Times windbook beside its peers on the same tables. Usage: WINDBOOK_BINARY. Exits 1 if a target is missed."""

import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
DEFAULT_BOOK = HERE.parent / "assets" / "default-book.toml"
ROUNDS = 9
# 260 speeds where the default book has 26.
TENFOLD_SPEEDS = "speeds = { from = 85, to = 214.5, step = 0.5 }\n"
TENFOLD_BOOK = "".join(f'[[appendix]]\nkind = "{kind}"\n{TENFOLD_SPEEDS}' for kind in ["uplift", "rating"])
# 834 speeds, which make 5,005 tables, each on a page of its own.
HUGE_SPEEDS = "speeds = { from = 85, to = 209.95, step = 0.15 }\n"
HUGE_BOOK = TENFOLD_BOOK.replace(TENFOLD_SPEEDS, HUGE_SPEEDS)
BUILDINGS = 90_000


@dataclass
class Job:
    name: str
    command: list[str | Path]
    # Removed before each run, so that every build starts from nothing.
    output: Path | None = None
    times: list[float] = field(default_factory=list)
    megabytes: float = 0.0
    messages: str = ""

    def run(self) -> None:
        if self.output:
            shutil.rmtree(self.output, ignore_errors=True)
        with tempfile.TemporaryFile() as messages:
            start = time.perf_counter()
            process = subprocess.Popen(self.command, stdout=subprocess.DEVNULL, stderr=messages)
            _, status, usage = os.wait4(process.pid, 0)
            self.times.append(time.perf_counter() - start)
            process.returncode = os.waitstatus_to_exitcode(status)
            messages.seek(0)
            self.messages = messages.read().decode()
            if process.returncode != 0:
                sys.exit(f"{self.name} failed:\n{self.messages}")
        # macOS counts bytes, and Linux kibibytes.
        self.megabytes = max(self.megabytes, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)

    @property
    def seconds(self) -> float:
        """The best run: other work on the machine only ever adds time."""
        return min(self.times)

    @property
    def seconds_a_page(self) -> float:
        """For a build with a PDF, which says how many pages that has."""
        (pages,) = re.findall(r"([\d,]+) pages", self.messages.splitlines()[-1])
        return self.seconds / int(pages.replace(",", ""))


def write_buildings(path: Path) -> None:
    """The same list on every run. It is written line by line, since a job's peak memory starts from this process's."""
    chance = random.Random(1)
    with path.open("w") as file:
        file.write("name,speed,exposure,height\n")
        for number in range(BUILDINGS):
            speed, exposure, height = chance.randrange(95, 181), chance.choice("BCD"), chance.randrange(12, 201)
            file.write(f"Building {number},{speed},{exposure},{height}\n")


def measure(windbook: Path, work: Path) -> bool:
    def build(name: str, book: Path, folder: str, formats: str) -> Job:
        return Job(name, [windbook, "build", book, "--out", work / folder, "--format", formats], work / folder)

    def peer(name: str, script: str, ending: str = "pdf") -> Job:
        return Job(name, [sys.executable, HERE / script, work / "all" / "csv", work / f"{script}.{ending}"])

    tenfold_book = work / "tenfold.toml"
    tenfold_book.write_text(TENFOLD_BOOK)
    huge_book = work / "huge.toml"
    huge_book.write_text(HUGE_BOOK)
    write_buildings(work / "buildings.csv")
    pdf = build("windbook, PDF", DEFAULT_BOOK, "pdf", "pdf")
    everything = build("windbook, all three formats", DEFAULT_BOOK, "all", "pdf,html,csv")
    peers = [peer("ReportLab canvas, PDF", "peer_reportlab.py"), peer("Typst, PDF", "peer_typst.py")]
    large_pdf = build("windbook, PDF, ten times the tables", tenfold_book, "large-pdf", "pdf")
    large_all = build("windbook, all formats, ten times the tables", tenfold_book, "large-all", "pdf,html,csv")
    huge = build("windbook, all formats, 5,000 pages", huge_book, "huge", "pdf,html,csv")
    xlsx = build("windbook, book.xlsx", DEFAULT_BOOK, "xlsx", "xlsx")
    xlsx_peer = peer("XlsxWriter, the same cells", "peer_xlsxwriter.py", "xlsx")
    lookup = Job(f"windbook lookup, {BUILDINGS:,} buildings", [windbook, "lookup", "--from", work / "buildings.csv"])
    check = Job("windbook check, the default PDF", [windbook, "check", work / "pdf" / "book.pdf"])
    large_check = Job("windbook check, ten times the tables", [windbook, "check", work / "large-pdf" / "book.pdf"])
    subprocess.run([sys.executable, HERE / "scan_simulation.py", windbook, work], check=True)
    scan = Job("windbook check, a scanned page at 300 dpi", [windbook, "check", work / "full-page.jpg"])
    plain_ocr = Job(
        "Tesseract, one plain pass", ["env", "OMP_THREAD_LIMIT=1", "tesseract", work / "full-page.jpg", "-"]
    )

    # In turns, so that a busy spell on the machine slows every job alike.
    jobs = [pdf, everything, *peers, large_pdf, large_all, huge, xlsx, xlsx_peer, lookup, check, large_check]
    jobs += [scan, plain_ocr]
    for _ in range(ROUNDS):
        for job in jobs:
            job.run()
    print(f"| Job | Best of {ROUNDS} | Peak memory |\n|---|---|---|")
    for job in jobs:
        print(f"| {job.name} | {job.seconds:.3f} s | {job.megabytes:.0f} MB |")

    fastest = min(job.seconds for job in peers)
    targets = [
        ("PDF, times faster than the fastest peer", fastest / pdf.seconds, "at least", 11),
        ("All formats, times faster than that peer's PDF", fastest / everything.seconds, "at least", 7),
        ("All formats, peak memory in MB", everything.megabytes, "at most", 60),
        ("Cost of ten times the tables, PDF", large_pdf.seconds / pdf.seconds, "at most", 12),
        ("Cost of ten times the tables, all formats", large_all.seconds / everything.seconds, "at most", 12),
        ("5,000 pages, peak memory in MB", huge.megabytes, "at most", 200),
        ("5,000 pages, time a page over the default's", huge.seconds_a_page / everything.seconds_a_page, "at most", 1),
        ("book.xlsx, times faster than XlsxWriter", xlsx_peer.seconds / xlsx.seconds, "at least", 3),
        (f"{BUILDINGS:,} buildings, peak memory in MB", lookup.megabytes, "at most", 100),
        ("Check of the default PDF, seconds", check.seconds, "at most", 5),
        ("Cost of ten times the tables, check", large_check.seconds / check.seconds, "at most", 12),
        ("A scanned page, times one plain pass of Tesseract", scan.seconds / plain_ocr.seconds, "at most", 3),
    ]
    print("\n| Measure | Result | Target |\n|---|---|---|")
    all_met = True
    for name, result, bound, target in targets:
        is_met = result >= target if bound == "at least" else result <= target
        all_met &= is_met
        print(f"| {name} | {result:.2f} | {bound} {target}{'' if is_met else ': MISSED'} |")
    return all_met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(0 if measure(Path(sys.argv[1]).resolve(), Path(folder)) else 1)
