"""Compares the values that other systems give our exports with our own. The argument is the command that runs the tool."""
import cmath
import json
import re
import shlex
import subprocess
import sys
from collections import Counter
from pathlib import Path

import sympy

HERE = Path(__file__).parent
VALUES = {"x": 0.7, "y": -1.3, "n": 5, "x_1": 2.5, "R_{in}": 1.5, r"\lambda": 0.25, r"\beta": 3, r"\gamma": 1.75, r"\dot{q}": 4,
          "E": 2, "S": 3, "N": 7, "I": 11, "D": 6, "d": 1.25, "y'": 0.5, r"\mathrm{cost}": 8}

# Each route is a format that we write and a system that reads it.
ROUTES = {"sympy": ("sympy", "sympy"), "text>mathjs": ("text", "mathjs"), "text>algebrite": ("text", "algebrite"),
          "mathjs": ("mathjs", "mathjs"), "algebrite": ("algebrite", "algebrite"), "mathjson": ("mathjson", "compute-engine")}
ENGINE_FORMS = ["canonical", "prettified", "raw"]


def rows(name):
    lines = (HERE / name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines if line and not line.startswith("#")]


def tool(requests):
    lines = "".join(json.dumps(request) + "\n" for request in requests)
    run = subprocess.run([*shlex.split(sys.argv[1]), "batch"], input=lines, capture_output=True, encoding="utf-8", check=True)
    return [json.loads(line) for line in run.stdout.splitlines()]


def node(jobs):
    run = subprocess.run(["node", HERE / "evaluate.mjs"], input=json.dumps(jobs),
                         stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return json.loads(run.stdout.splitlines()[-1])


def entries(value):
    if isinstance(value, (sympy.MatrixBase, sympy.Tuple, list)):
        return [entry for item in value for entry in entries(item)]
    return [complex(bool(value))] if value in (sympy.true, sympy.false) else [complex(sympy.N(value))]


def in_sympy(text, variables):
    try:
        values = {sympy.sympify(name): sympy.Rational(str(value)) for name, value in variables.items()}
        expr = sympy.sympify(sympy.sympify(text))
        return {"value": [[z.real, z.imag] for z in entries(expr.doit().subs(values).doit())]}
    except (TypeError, ValueError, AttributeError) as error:
        return {"error": str(error)}


def own_values(formulas):
    """Our numbers for each formula. A matrix or a truth value has none in the reply, so it is read from the result's MathJSON."""
    results = tool({"op": "eval", "tex": latex, "vars": VALUES} for latex in formulas)
    trees = tool({"op": "parse", "tex": result.get("latex", "")} for result in results)
    return [[complex(result["re"], result["im"])] if "re" in result else literals(tree.get("mathjson", "Undefined"))
            for result, tree in zip(results, trees)]


def literals(tree):
    if isinstance(tree, list):
        return [tree[1] / tree[2]] if tree[0] == "Rational" else [number for item in tree[1:] for number in literals(item)]
    return [{"True": 1, "False": 0}.get(tree, cmath.nan) if isinstance(tree, str) else tree]


def agree(ours, theirs, tolerance=1e-9):
    return len(ours) == len(theirs) and all(
        cmath.isclose(a, b, rel_tol=tolerance, abs_tol=0 if a else 1e-12) for a, b in zip(ours, theirs))


def is_used(name, text):
    return re.search(rf"(?<!\w){re.escape(name)}(?![\w(])", text)


def outcomes(formulas, target, system):
    replies = tool({"op": "convert", "to": target, "tex": latex} for latex in [*VALUES, *formulas])
    variables = {replies.pop(0)["text"]: value for value in VALUES.values()}
    jobs = [{"system": system, "text": reply["text"], "vars": {k: v for k, v in variables.items() if is_used(k, reply["text"])}}
            for reply in replies if reply["ok"]]
    results = iter([in_sympy(job["text"], job["vars"]) for job in jobs] if system == "sympy" else node(jobs))
    return [{"text": reply["text"], **next(results)} if reply["ok"] else {"error": reply["error"]["message"]}
            for reply in replies]


def check_exports():
    cases = rows("exports.tsv")
    formulas = [case[0] for case in cases]
    expected = own_values(formulas)
    for route, (target, system) in ROUTES.items():
        for (latex, *lacking), ours, outcome in zip(cases, expected, outcomes(formulas, target, system)):
            if "value" in outcome and all(None not in pair for pair in outcome["value"]):
                # Algebrite computes erf and complex exponentials to seven digits.
                tolerance = 1e-6 if system == "algebrite" else 1e-9
                verdict = "same" if agree(ours, [complex(*pair) for pair in outcome["value"]], tolerance) else "WRONG"
            else:
                verdict = "no value" if route in " ".join(lacking).split() else "MISSING"
            yield route, verdict, f"{latex}: ours {ours}, theirs {outcome}"


def check_imports():
    formulas = [case[0] for case in rows("imports.tsv")]
    expected = own_values(formulas)
    for form in ENGINE_FORMS:
        written = [result["value"] for result in node([{"system": form, "text": latex} for latex in formulas])]
        replies = tool({"op": "eval", "from": "mathjson", "tex": text, "vars": VALUES} for text in written)
        for text, ours, reply in zip(written, expected, replies):
            verdict = "MISSING" if "re" not in reply else "same" if agree(ours, [complex(reply["re"], reply["im"])]) else "WRONG"
            yield f"{form} MathJSON in", verdict, f"{text}: wanted {ours}, got {reply}"


def main():
    counts = {}
    for route, verdict, detail in [*check_exports(), *check_imports()]:
        counts.setdefault(route, Counter())[verdict] += 1
        if verdict.isupper():
            print(verdict, route, detail)
    print(f"SymPy {sympy.__version__}")
    for route, verdicts in counts.items():
        print(f"{route:24}", ", ".join(f"{count} {verdict}" for verdict, count in verdicts.most_common()))
    return any(verdict.isupper() for verdicts in counts.values() for verdict in verdicts)


if __name__ == "__main__":
    sys.exit(main())
