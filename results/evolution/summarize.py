"""Pools the experiments of run.sh into this folder's tables: summarize.py WORK_FOLDER OUT_FOLDER"""
import itertools
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

SIZES = (10, 100, 1000)
SEEDS = (1, 2)
INPUTS = range(1, 9)
PREDICTORS = ("E", "functions", "I0_mean")
# Two inputs are told apart if their cells are in order this often, which is the fidelity of an arrival.
APART = 0.75


def kendall(one: pd.Series, other: pd.Series) -> dict[str, float]:
    """Kendall's τ-b over the networks, its jackknife error and its two-sided p."""
    found = stats.kendalltau(one, other)
    without = [stats.kendalltau(one.drop(name), other.drop(name))[0] for name in one.index]
    return {"tau": found[0], "tau_error": np.std(without) * np.sqrt(len(one) - 1), "p": found[1]}


def adaptation(lineages: pd.DataFrame) -> dict[str, float]:
    """All networks' lineages together. Those that never arrive count as later than any that does."""
    times = np.sort(lineages.mutations.astype(float).where(lineages.reached, np.inf))
    middle, reach = (len(times) - 1) // 2, round(np.sqrt(len(times)) / 2)
    early, late = times[middle - reach], times[middle + reach]
    arrived = lineages[lineages.reached]
    lost = arrived.first_information - arrived.lowest_information
    return {
        "lineages": len(lineages),
        "share_reached": lineages.reached.mean(),
        "share_reached_error": lineages.reached.sem(),
        "median_mutations": times[middle] if np.isfinite(times[middle]) else np.nan,
        "median_mutations_error": (late - early) / 2 if np.isfinite(late) else np.nan,
        "median_mutations_of_arrived": arrived.mutations.median(),
        "median_substitutions_of_arrived": arrived.substitutions.median(),
        "first_information": arrived.first_information.mean(),
        "information_lost": lost.mean(),
        "information_lost_error": lost.sem(),
        "share_below_1_bit": (arrived.lowest_information < 1).mean(),
    }


def in_order(table: pd.DataFrame, lower: int, higher: int) -> np.ndarray:
    """The chance that two cells are in this order, from each input's mean and variance."""
    gap = table[f"mean_{higher}"] - table[f"mean_{lower}"]
    return stats.norm.cdf(gap / np.sqrt(table[f"variance_{higher}"] + table[f"variance_{lower}"] + 1 / 6))


def drift(last: pd.DataFrame, solutions: pd.DataFrame) -> dict[str, float]:
    """A clear change reverses two inputs that cells tell apart, both in the ancestor and at the end."""
    first = last[["network", "start"]].merge(solutions, how="left")
    clear = pd.Series(np.any([
        (in_order(first, i, k) >= APART) & (in_order(last, k, i) >= APART)
        for i, k in itertools.permutations(INPUTS, 2)], axis=0))
    changed = last.function_changes > 0
    return {
        "lineages": len(last),
        "substitutions": last.substitutions.mean(),
        "function_changes": last.function_changes.mean(),
        "function_changes_error": last.function_changes.sem(),
        "share_changed": changed.mean(),
        "share_changed_error": changed.sem(),
        "share_clearly_changed": clear.mean(),
        "share_clearly_changed_error": clear.sem(),
        "share_of_changed_fitter": (last.guarded_objective > first.guarded_objective)[changed].mean(),
        "first_information": last.first_information.mean(),
        "last_information": last.guarded_information.mean(),
        "lowest_information": last.lowest_information.mean(),
    }


def simulated(cells: pd.DataFrame) -> dict[str, float]:
    """Whether the simulated means of lineages that arrived are in their targets' order."""
    means = cells[[f"exact_mean_{i}" for i in INPUTS]]
    ranks = means.rank(axis=1).fillna(0).astype(int).astype(str).agg(" ".join, axis=1)
    return {
        "lineages": len(cells),
        "share_in_order": (ranks == cells.target).mean(),
        "predicted_less_simulated_information": (cells.information - cells.exact_information).mean(),
    }


def main(work: Path, out: Path) -> None:
    def read(seed: int, name: str) -> pd.DataFrame:
        return pd.read_csv(work / f"seed-{seed}" / name)

    def write(name: str, rows: list[dict] | pd.DataFrame) -> None:
        pd.DataFrame(rows).to_csv(out / name, index=False, float_format="%.5g")

    networks = {
        (size, seed): read(seed, f"adapt-{size}/evolution.csv").set_index("network")
        for size in SIZES for seed in SEEDS}
    write("networks.csv", pd.concat(networks, names=["population", "seed"]).reset_index())
    write("adaptation.csv", [
        {"population": size, "seed": seed} | adaptation(read(seed, f"adapt-{size}/lineages.csv"))
        for size, seed in networks])
    write("seeds.csv", [
        {"population": size, "quantity": name} | kendall(networks[size, 1][name], networks[size, 2][name])
        for size in SIZES for name in ("share_reached", *PREDICTORS) if size == SIZES[0] or name == "share_reached"])
    # A predictor from the other seed's run shares no solution with the lineages.
    write("predictors.csv", [
        {"population": size, "seed": seed, "predictor": name, "predictor_seed": source}
        | kendall(networks[size, source][name], networks[size, seed].share_reached)
        for size, seed in networks for name in PREDICTORS for source in SEEDS])
    write("drift.csv", [
        {"population": size} | drift(read(1, f"drift-{size}/last.csv"), read(1, "solutions.csv")) for size in SIZES])
    write("overnight.csv", [
        {"population": size} | simulated(read(1, f"adapt-{size}/overnight.csv")) for size in SIZES])


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
