"""`xlcirsoc check` beside a plain copy of the file: `python -m tests.benchmarks.schedule`.

Times are process time, the best of several rounds taken in turn, with the modules already imported.
Memory is the peak of a fresh process that runs the command once. `csv` or `xlsx` runs one half.
"""

import os

# Idle BLAS threads would count as process time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import compileall
import csv
import inspect
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import xlsxwriter
from python_calamine import CalamineWorkbook

from tests.support import ROOT
from tests.support.cli import xlcirsoc

SMALL, LARGE = 100_000, 1_000_000
ROUNDS = 3
SMALL_RUNS = 3
AGAINST_CSV, AGAINST_SMALL = 4, 12
SMALL_BOOK, LARGE_BOOK, AGAINST_COPY = 50_000, 200_000, 1.3

HEADER = [
    "id",
    "combination",
    "material",
    "b",
    "d",
    "duration",
    "axial",
    "moment",
    "shear",
    "le_strong",
    "le_weak",
    "lu",
    "wet",
]
MATERIALS = ("eucalyptus-sawn-2", "parana-sawn-1", "taeda-sawn-1", "eucalyptus-glulam-1")
SECTIONS = ((50, 150), (75, 150), (75, 200), (100, 200), (100, 250), (150, 300))
COMBINATIONS = {
    "D": "dead",
    "D+L": "live",
    "D+S": "snow",
    "D+L+S": "snow",
    "D+Wx": "wind",
    "D-Wx": "wind",
    "D+Wy": "wind",
    "D-Wy": "wind",
    "D+L+Wx": "wind",
    "D+L+Wy": "wind",
}


def write_schedule(path, rows):
    """Ten combinations a member, each with forces of its own to three decimals."""
    draw = random.Random(601)
    with open(path, "w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(HEADER)
        for member in range(rows // len(COMBINATIONS)):
            material, (b, d) = draw.choice(MATERIALS), draw.choice(SECTIONS)
            length, wet = draw.randrange(100, 480, 5) / 100, draw.choice(("no", "no", "yes"))
            for combination, duration in COMBINATIONS.items():
                sizes = (b * d / 700, b * d * d / 1.8e6, b * d / 2500)
                forces = (f"{draw.uniform(-size, size):.3f}" for size in sizes)
                member_cells = (f"B{member}", combination, material, b, d, duration)
                writer.writerow((*member_cells, *forces, length, length / 2, length / 2, wet))


def copy(path):
    with open(path, newline="") as source, open(path.with_stem("copy"), "w", newline="") as target:
        csv.writer(target).writerows(csv.reader(source))


def write_workbook(path, rows):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)


def write_schedule_as_workbook(path, rows):
    write_schedule(text := path.with_suffix(".csv"), rows)
    with open(text, newline="") as file:
        lines = csv.reader(file)
        write_workbook(path, ([x if x[0].isalpha() else float(x) for x in row] for row in lines))


def copy_workbook(path):
    rows = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    write_workbook(path.with_stem("copy"), rows)


def check(path):
    run = xlcirsoc("check", path, "-o", path.with_stem("out"))
    assert run.status == 0, run.err


def seconds(work, path):
    start = time.process_time()
    work(path)
    return time.process_time() - start


def peak_megabytes(path):
    return float(subprocess.check_output([sys.executable, "-m", __spec__.name, path]))


def whole_processes(path):
    """Wall time of the copy and of the command, each with its own start-up."""
    compileall.compile_dir(ROOT / "xlcirsoc", quiet=1)  # as installing it does

    def wall(*arguments):
        start = time.perf_counter()
        subprocess.run([sys.executable, *arguments], capture_output=True, check=True)
        return time.perf_counter() - start

    script = f"import csv, pathlib\n{inspect.getsource(copy)}copy(pathlib.Path({str(path)!r}))"
    command = "-m", "xlcirsoc", "check", path, "-o", path.with_stem("out")
    return map(min, zip(*((wall("-c", script), wall(*command)) for _ in range(9)), strict=True))


def report(title, ratio, most, detail):
    print(
        f"{title}: {ratio:.2f} (at most {most}: {'met' if ratio <= most else 'MISSED'}); {detail}"
    )
    return ratio <= most


def workbooks():
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.xlsx"), Path(folder, "large.xlsx")
        write_schedule_as_workbook(small, SMALL_BOOK)
        write_schedule_as_workbook(large, LARGE_BOOK)
        little, much = peak_megabytes(small), peak_megabytes(large)
        rounds = [(seconds(copy_workbook, small), seconds(check, small)) for _ in range(ROUNDS)]
    floor, own = map(min, zip(*rounds, strict=True))
    rows, growth = f"{LARGE_BOOK:,} rows / {SMALL_BOOK:,}", LARGE_BOOK / SMALL_BOOK
    return [
        report("check / workbook copy", own / floor, AGAINST_COPY, f"{own:.2f} s, {floor:.2f} s"),
        report(f"memory, {rows}", much / little, growth, f"{much:.0f} MB, {little:.0f} MB"),
    ]


def text_files():
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.csv"), Path(folder, "large.csv")
        write_schedule(small, SMALL)
        write_schedule(large, LARGE)
        little, much = peak_megabytes(small), peak_megabytes(large)
        bare, whole = whole_processes(small)
        floors, shorts, longs = [], [], []
        for _ in range(ROUNDS):
            for _ in range(SMALL_RUNS):
                floors.append(seconds(copy, small))
                shorts.append(seconds(check, small))
            longs.append(seconds(check, large))
    floor, short, long = min(floors), min(shorts), min(longs)
    rows = f"{LARGE:,} rows / {SMALL:,}"
    return [
        report("check / csv module", short / floor, AGAINST_CSV, f"{short:.3f} s, {floor:.3f} s"),
        report(f"time, {rows}", long / short, AGAINST_SMALL, f"{long:.2f} s"),
        report(f"memory, {rows}", much / little, AGAINST_SMALL, f"{much:.0f} MB, {little:.0f} MB"),
        report("whole processes", whole / bare, AGAINST_CSV, f"{whole:.3f} s, {bare:.3f} s"),
    ]


if __name__ == "__main__":
    halves = {"csv": text_files, "xlsx": workbooks}
    if all(name in halves for name in sys.argv[1:]):
        results = [met for name in sys.argv[1:] or halves for met in halves[name]()]
        sys.exit(not all(results))
    check(Path(sys.argv[1]))
    # Unlike getrusage, this does not start from the parent's peak.
    print(int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024)
