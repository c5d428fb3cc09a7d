"""Draws this folder's tables from the screens of run.sh: digest.py EVOLV WORK_FOLDER OUT_FOLDER"""
import io
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

Edges = frozenset[tuple[str, ...]]
SWAPPED = {"A": "B", "B": "A"}
MEASURES = ["best_objective", "best_information", "functions"]


def edges_of(topology: str) -> Edges:
    return frozenset(tuple(edge.split()) for edge in topology.split(", "))


def edges_of_network(name: str) -> Edges:
    """C-A-B-C stands for C -| A, A -| B and B -| C."""
    return frozenset(
        [*((name[k], "->" if name[k + 1] == "+" else "-|", name[k + 2]) for k in (0, 2, 4)), ("C", "-|", "G")]
    )


def has_loop(edges: Edges) -> bool:
    reach = {(source, target) for source, _, target in edges}
    for _ in range(3):
        reach |= {(a, d) for a, b in reach for c, d in reach if b == c}
    return any(a == b for a, b in reach)


def atlas_of(work: Path) -> pd.DataFrame:
    atlas = pd.read_csv(work / "atlas/screen.csv")
    atlas["rank"] = atlas.index + 1
    atlas["wiring"] = atlas.topology.map(edges_of)
    atlas["feedback"] = atlas.wiring.map(has_loop)
    atlas["second_regulator"] = atlas.wiring.map(lambda edges: len({target for *_, target in edges}) < len(edges))
    return atlas


def papers(atlas: pd.DataFrame, work: Path) -> pd.DataFrame:
    """The paper's networks in the screen, beside their best from many starts as circuits and on their own model."""
    places = dict(zip(atlas.wiring, atlas.index))
    own = pd.read_csv(work / "bacterium/starts.csv").groupby("network").guarded_objective.max()
    wirings = [edges_of_network(name) for name in own.index]
    swapped = [frozenset((SWAPPED.get(a, a), sign, SWAPPED.get(b, b)) for a, sign, b in edges) for edges in wirings]
    rows = atlas.loc[[places[one] if one in places else places[other] for one, other in zip(wirings, swapped)]]
    table = rows[["topology", "rank", *MEASURES]].assign(network=own.index, own_best_objective=own.values)
    deep = pd.read_csv(work / "papers/screen.csv")
    table["deep_best_objective"] = rows.wiring.map(dict(zip(deep.topology.map(edges_of), deep.best_objective)))
    table["deep_rank"] = [1 + (atlas.best_objective > best + 1e-6).sum() for best in table.deep_best_objective]
    return table.set_index("network").sort_values("rank")


def groups(atlas: pd.DataFrame) -> pd.DataFrame:
    """The topologies by their edges, by feedback, and by whether a gene has two regulators."""
    grouped = atlas.groupby(["edges", "feedback", "second_regulator"])
    table = grouped[MEASURES].agg(["mean", "sem", "max"])
    table.columns = [f"{measure}_{kind.replace('sem', 'error')}" for measure, kind in table.columns]
    return table.assign(topologies=grouped.size(), with_solutions=grouped.solutions.agg(np.count_nonzero))


def answer(command: list[str], point: pd.DataFrame) -> pd.Series:
    output = subprocess.run(command, input=point.to_csv(index=False), text=True, stdout=subprocess.PIPE, check=True)
    return pd.read_csv(io.StringIO(output.stdout)).iloc[0].copy()


def simulated(evolv: str, folder: Path, topology: str, inducers: str, or_gates: bool) -> pd.Series:
    """What cells do in the overnight experiment at a topology's best point, and whether that is on a fold."""
    point = pd.read_csv(folder / "best.csv", dtype=str).query("topology == @topology").dropna(axis=1)
    with tempfile.TemporaryDirectory() as scratch:
        circuit = Path(scratch) / "circuit.toml"
        circuit.write_text(f"edges = {json.dumps(topology.split(', '))}\n")
        flags = ["--circuit", str(circuit), "--reporter", "G", "--inducers", inducers]
        flags += ["--config", str(folder / "run.toml"), *(["--or-gates", "all"] if or_gates else [])]
        cells = answer([evolv, "simulate", "-", "--overnight", *flags], point)
        cells["on_fold"] = answer([evolv, "evaluate", "-", *flags], point).on_fold
    return cells


def best_by_edges(evolv: str, atlas: pd.DataFrame, work: Path) -> pd.DataFrame:
    best = atlas.drop_duplicates("edges").sort_values("edges")[["edges", "topology", "rank", *MEASURES]]
    cells = pd.DataFrame([simulated(evolv, work / "atlas", topology, "A,B,C", False) for topology in best.topology])
    return best.assign(
        simulated_information=cells.exact_information.values,
        simulated_error=cells.exact_error.values,
        min_count=cells.min_count.values,
        on_fold=cells.on_fold.values,
    )


def smallest_gates(evolv: str, work: Path, target: str, logic: str) -> pd.DataFrame:
    """Every topology that meets a target with the fewest edges, in either pattern."""
    folders = [work / f"{pattern}-{target}-{logic}" for pattern in ("two-inducers", "two-inducers-and-relay")]
    screened = pd.concat([pd.read_csv(folder / "screen.csv").assign(folder=folder) for folder in folders])
    solved = screened.query("solutions > 0")
    best = solved[solved.edges == solved.edges.min()].sort_values("best_objective", ascending=False)
    cells = pd.DataFrame(
        [simulated(evolv, row.folder, row.topology, "A,B", logic == "or") for row in best.itertuples()]
    )
    table = best.assign(target=target, gates=logic)
    return table[["target", "gates", "topology", "edges", "best_objective", "best_fidelity"]].assign(
        simulated_fidelity=cells.simulated_fidelity.values, on_fold=cells.on_fold.values
    )


def main(evolv: str, work: Path, out: Path) -> None:
    atlas = atlas_of(work)
    papers(atlas, work).to_csv(out / "papers.csv", float_format="%.7f")
    groups(atlas).to_csv(out / "groups.csv", float_format="%.4f")
    best = best_by_edges(evolv, atlas, work)
    best.to_csv(out / "best-by-edges.csv", index=False, float_format="%.4f")
    points = pd.read_csv(work / "atlas/best.csv", dtype=str).set_index("topology")
    points.loc[best.topology].to_csv(out / "best-points.csv")
    gates = [smallest_gates(evolv, work, target, logic) for target in ("AND", "XOR") for logic in ("and", "or")]
    pd.concat(gates).to_csv(out / "gates.csv", index=False, float_format="%.4f")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
