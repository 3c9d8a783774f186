"""Run a release on random projects, and store what it gave. See "Releases" in docs/development.md."""

import argparse
import json
import lzma
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from promise import PROJECT_FILE, RELEASES, STORED, broken_promises, fields_of, summary, today, write_files
from random_projects import Manual, random_project

# This runs in the release, and so uses the public API alone. It answers each path with a record, or with null.
_WORKER = """
import sys, calcsheets
for line in sys.stdin:
    try:
        print(calcsheets.load(line.strip()).check().to_json(), flush=True)
    except Exception:
        print("null", flush=True)
"""


def _in_release(checkout):
    return {"cwd": checkout, "env": os.environ | {"PYTHONPATH": str(checkout)}, "encoding": "utf-8"}


def opened(checkout, seeds, folder):
    """The name, files and record of each project that the release opens."""
    manual, pipes = Manual(checkout), {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-B", "-c", _WORKER], **pipes, **_in_release(checkout)) as release:
        for seed in seeds:
            name, content = random_project(seed, manual)
            files = {file: data.decode("latin-1") for file, data in content.items()}
            print(write_files(files, folder / name), file=release.stdin, flush=True)
            if record := json.loads(release.stdout.readline()):
                yield name, files, record


def store(checkout, seeds, packages, folder):
    projects, fields = {}, set()
    for name, files, record in opened(checkout, seeds, folder):
        projects[name] = {"files": files, "sheets": summary(record)}
        fields |= fields_of(record)
    target = RELEASES / record["version"] / STORED
    target.parent.mkdir(parents=True)  # what was stored is never made again
    target.write_bytes(lzma.compress(json.dumps({"fields": sorted(fields), "projects": projects}).encode()))
    for name in packages:
        build = ["-m", "calcsheets", "build", folder / name / PROJECT_FILE, "-o", target.with_name(f"{name}.pdf")]
        if subprocess.run([sys.executable, "-B", *build], **_in_release(checkout)).returncode > 1:
            sys.exit(f"The release did not build {name}.")
    print(f"Stored {len(projects)} projects in {target}")


def compare(checkout, seeds, folder):
    count = broken = 0
    for name, _, record in opened(checkout, seeds, folder):
        faults = broken_promises(record["version"], summary(record), today(folder / name / PROJECT_FILE))
        print("".join(f"{name}: {fault}\n" for fault in faults), end="", flush=True)
        count, broken = count + 1, broken + bool(faults)
    print(f"The release opened {count} projects, of which {broken} break the promise. They are in {folder}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=lambda path: Path(path).resolve())
    parser.add_argument("--seeds", type=int, nargs=2, default=(0, 600), metavar=("FIRST", "END"))
    parser.add_argument("--packages", nargs="*", default=(), metavar="NAME", help="also store these as PDF")
    parser.add_argument("--compare", action="store_true", help="store nothing: hold today's code to the results")
    given = parser.parse_args()
    if given.compare:
        compare(given.checkout, range(*given.seeds), Path(tempfile.mkdtemp()))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            store(given.checkout, range(*given.seeds), given.packages, Path(scratch))
