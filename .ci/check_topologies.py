"""Holds `evolv screen --list` to brute force on random patterns: check_topologies.py SCRATCH_FOLDER [PATTERNS]"""
import csv
import importlib
import itertools
import json
import random
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "engine/src/test/reference"))
reference = importlib.import_module("topologies")


def pattern(draw: random.Random) -> dict[str, Any]:
    """Most arrows are alike, since only then can two topologies be one."""
    usual = draw.choice(["??", "?>", "-?"])
    pairs = draw.sample(list(itertools.product("ABCD"[: draw.randint(3, 4)], repeat=2)), draw.randint(5, 8))
    genes = sorted({gene for pair in pairs for gene in pair})
    sources = sorted({source for source, _ in pairs})
    return {
        "edges": [
            f"{a} {draw.choice([usual] * 12 + list(reference.CHOICES))} {b}{draw.choice([''] * 9 + [' ^3'])}"
            for a, b in pairs
        ],
        "reporter": draw.choice(genes),
        "inducers": draw.sample(sources, draw.randint(1, len(sources))),
        "or_gates": draw.sample(genes, draw.choice([0, 0, 1])),
        "max_edges": draw.choice([5, 6, 160]),
    }


def check(seed: int, file: Path) -> int:
    """Returns how many topologies the seed's pattern has."""
    given, aimed = pattern(random.Random(seed)), seed % 3 == 0
    file.write_text("".join(f"{key} = {json.dumps(value)}\n" for key, value in given.items()))
    expected = reference.topologies(**given, target=aimed)
    run = subprocess.run(
        [ROOT / "evolv", "screen", file, "--list", *(["--target", "AND"] if aimed else [])],
        capture_output=True,
        text=True,
    )
    genes = sorted({word for edge in given["edges"] for word in edge.split()[0:3:2]})
    found = [
        reference.canonical(
            [edge.split() for edge in row["topology"].split(", ")],
            genes,
            given["reporter"],
            given["inducers"],
            given["or_gates"],
            aimed,
        )
        for row in csv.DictReader(run.stdout.splitlines())
    ]
    if sorted(found) != expected or run.returncode != (0 if expected else 2):
        sys.exit(f"seed {seed}: {len(found)} topologies, not {len(expected)}, of\n{file.read_text()}{run.stderr}")
    return len(found)


if __name__ == "__main__":
    counts = [
        check(seed, Path(sys.argv[1]) / "pattern.toml") for seed in range(int(sys.argv[2]) if len(sys.argv) > 2 else 25)
    ]
    print(f"{sum(counts)} topologies of {len(counts)} patterns agree.")
