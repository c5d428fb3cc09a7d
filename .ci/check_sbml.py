"""Checks exported models with libSBML: check_sbml.py TABLE.csv, the output of export and then evaluate.

It also exports, with the checkout's ./evolv, circuits whose genes are named after keywords and constants.
"""
import ast
import csv
import keyword
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import libsbml

XHTML = "{http://www.w3.org/1999/xhtml}"
EVOLV = Path(__file__).resolve().parent.parent / "evolv"
CONSTANTS = ["Pi", "Time", "Avogadro", "INF", "Infinity", "NaN", "NotANumber", "TRUE", "ExponentialE"]
GENES_PER_CIRCUIT = 24


def require(condition: bool, what: str) -> None:
    if not condition:
        sys.exit(what)


def check_balance(model: libsbml.Model, where: str) -> None:
    libsbml.SBMLTransforms.clearComponentValues()
    for gene in "ABCG":
        made, lost = (
            libsbml.SBMLTransforms.evaluateASTNode(model.getReaction(kind + gene).getKineticLaw().getMath(), model)
            for kind in ("make_", "decay_")
        )
        require(math.isclose(made, lost, rel_tol=1e-9), f"{where}: {gene} is made at {made} and lost at {lost}")


def check_formulas(model: libsbml.Model, path: str) -> None:
    """GillesPy2 reads a rate law as Python, from libSBML's infix text."""
    for reaction in model.getListOfReactions():
        formula = libsbml.formulaToL3String(reaction.getKineticLaw().getMath()).replace("^", "**")
        try:
            ast.parse(formula, mode="eval")
        except SyntaxError:
            sys.exit(f"{path}: {formula} is not Python")
    for species in model.getListOfSpecies():
        name = species.getId()
        is_variable = libsbml.parseL3Formula(name).getType() == libsbml.AST_NAME and not keyword.iskeyword(name)
        require(is_variable, f"{path}: the species {name} would be read as a constant or a keyword")


def check_names(genes: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        circuit = Path(folder, "names.toml")
        edges = [f"{source} -| {target}" for source, target in zip(genes, genes[1:])]
        circuit.write_text(f"edges = {edges}\nreporter = {genes[-1]!r}\ninducers = {genes[:1]}\n")
        point = subprocess.check_output([EVOLV, "networks", "--template", "--circuit", circuit])
        subprocess.check_output([EVOLV, "export", "-", "--circuit", circuit, "--out", folder], input=point)
        document = libsbml.readSBML(str(Path(folder, "0001_names.xml")))
        require([gene.getName() for gene in document.getModel().getListOfSpecies()] == genes, f"not {genes}")
        check_formulas(document.getModel(), circuit.name)


def check(row: dict[str, str]) -> None:
    path = row["sbml_file"]
    document = libsbml.readSBML(path)
    document.checkConsistency()
    require(document.getNumErrors() == 0, f"{path}: {document.getErrorLog().toString()}")
    model = document.getModel()
    require((document.getLevel(), model.getNumSpecies(), model.getNumReactions()) == (3, 4, 8), f"{path}: its shape")
    require(not any(reaction.getReversible() for reaction in model.getListOfReactions()), f"{path}: reversible")
    check_formulas(model, path)
    notes = ElementTree.parse(path)
    states = [[float(cell.text or "") for cell in line] for line in list(notes.iter(XHTML + "tr"))[1:]]
    amounts = [model.getSpecies(gene).getInitialAmount() for gene in "ABCG"]
    require(amounts == [round(level) for level in states[0][4:]], f"{path}: starts at {amounts}")
    for number in range(1, 9):
        modes = [state[4:] for state in states if state[0] == number]
        mean = sum(mode[3] for mode in modes) / len(modes)
        require(math.isclose(mean, float(row[f"mean_{number}"])), f"{path}: not the states that evaluate gives")
        for bit, gene in zip((4, 2, 1), "ABC"):
            model.getParameter("inducer_" + gene).setValue(1 if (number - 1) & bit else 0)
        for mode in modes:
            for gene, level in zip("ABCG", mode):
                model.getSpecies(gene).setInitialAmount(level)
            check_balance(model, f"{path}, input {number}")


def main() -> None:
    with open(sys.argv[1], newline="") as table:
        rows = list(csv.DictReader(table))
    require(len({row["network"] for row in rows}) == 24, "the table lacks a network")
    for row in rows:
        check(row)
    names = [*keyword.kwlist, *CONSTANTS]
    for first in range(0, len(names), GENES_PER_CIRCUIT):
        check_names(names[first:first + GENES_PER_CIRCUIT])
    print(f"{len(rows)} models are valid, and balance in every state of every input.")


if __name__ == "__main__":
    main()
