"""Runs the released command and a newer one side by side, and lists what a user's script would miss.

Usage: compare.py commands|columns|files RELEASED_CHECKOUT NEW_LAUNCHER SCRATCH
"""

import csv
import io
import json
import math
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

check, checkout, NEW, scratch = sys.argv[1:]
OLD = os.path.join(checkout, "restock")

SALES = "examples/shop/sales.csv"
SHOP = [SALES, "--items", "examples/shop/items.csv", "--settings", "examples/shop/settings.toml"]
EXAMPLE = "examples/paper/example-1.toml"

# Between them, these calls write every column.
CALLS = [
    ["plan", *SHOP],
    ["backtest", *SHOP, "--steps", "1"],
    ["solve", EXAMPLE],
    ["solve", EXAMPLE, "--compare-model", "distribution-free", "--vary", "order_cost=100,200"],
    ["solve", EXAMPLE, "--method", "optimal", "--vary", "order_quantity=100", "--reorder-point", "80"],
    ["simulate", EXAMPLE, "--cycles", "100"],
    ["fit", SALES],
    ["history", SALES],
    ["history", SALES, "--location-column", "item", "--item-column", "none"],
    ["plugins"],
]

# Odoo refuses the released rule file, so only the columns that it accepts are promised, in any place.
ODOO_COLUMNS = {"product_id", "location_id", "product_min_qty", "product_max_qty"}

# An optimum is flat, so a search that is just as good may move a decision by this share.
TOLERANCE = 1e-3


class Failed(Exception):
    pass


def run(launcher, call):
    done = subprocess.run([launcher, *call], cwd=checkout, capture_output=True, encoding="utf-8-sig", timeout=300)
    if done.returncode:
        raise Failed(f"{launcher} {' '.join(call)} ended with {done.returncode}: {done.stderr.strip()}")
    return done.stdout


def both(call):
    with ThreadPoolExecutor() as pool:
        return list(pool.map(lambda launcher: run(launcher, call), [OLD, NEW]))


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def header(text):
    return next(csv.reader(io.StringIO(text)))


def full_help(launcher, command):
    try:
        text = run(launcher, [*command, "--help-all"])
    except Failed:
        text = ""
    return text or run(launcher, [*command, "--help"])


def commands_in(text):
    return re.findall(r"^  ([a-z]+)  ", text.partition("Commands:\n")[2].partition("\n\n")[0], re.M)


def flags_in(text):
    """Returns each name of each option, followed by = if it needs a value."""
    options = re.findall(r"^ {2,6}((?:-[\w-]+, )*-[\w-]+)(=?)", text, re.M)
    return {name + value for names, value in options for name in names.split(", ")}


def key_paths(value, path=""):
    if isinstance(value, dict):
        return {found for key in value for found in {f"{path}/{key}"} | key_paths(value[key], f"{path}/{key}")}
    if isinstance(value, list):
        return {found for element in value for found in key_paths(element, path)}
    return set()


def lost(kind, old, new):
    if not old:
        yield f"found no {kind} in the release, so nothing was compared"
    if missing := sorted(set(old) - set(new)):
        yield f"lost {kind}: {', '.join(missing)}"


def commands():
    """No command or flag is lost."""
    names = commands_in(run(OLD, ["--help"]))
    yield from lost("commands", names, commands_in(full_help(NEW, [])))
    for command in [[], *([name] for name in names)]:
        old, new = run(OLD, [*command, "--help"]), full_help(NEW, command)
        yield from lost(" ".join(["flags of restock", *command]), flags_in(old), flags_in(new))


def columns():
    """Every column keeps its name and place, and no JSON key is lost."""
    for call in [*([*call, "--format", "csv"] for call in CALLS), ["plan", *SHOP, "--format", "erpnext", "--warehouse", "Stores - ABC"]]:
        old, new = map(header, both(call))
        for place, name in enumerate(old):
            if new[place : place + 1] != [name]:
                yield f"{' '.join(call)}: {name} is not column {place + 1}"
                break
    for call in [*CALLS, ["solve", EXAMPLE, "--method", "optimal", "--explain"]]:
        old, new = (key_paths(json.loads(text)) for text in both([*call, "--format", "json"]))
        yield from lost(f"JSON keys of {call[0]}", old, new)
    yield from lost("Odoo columns", ODOO_COLUMNS, header(run(NEW, ["plan", *SHOP, "--format", "odoo"])))


def same_answers(call, names):
    """Compares statuses and the named figures. Of the other figures, those that the release gave must be given."""
    old, new = map(rows, both([*call, "--format", "csv"]))
    if len(old) != len(new):
        yield f"{' '.join(call)}: {len(new)} rows, not {len(old)}"
    for before, after in zip(old, new):
        for name, was in before.items():
            now = after.get(name, "")
            if name == "status":
                same = was == now
            elif re.fullmatch(r"-?\d[\d.eE-]*", was):
                same = now and (name not in names or math.isclose(float(was), float(now), rel_tol=TOLERANCE))
            else:
                same = True
            if not same:
                yield f"{' '.join(call)}: {name} of '{before['item']}' is '{now}', not '{was}'"


def files():
    """The release's settings, item tables and plans still open whole."""
    policy = ["order_quantity", "reorder_point", "lead_time_days", "annual_cost"]
    for number in 1, 2, 3:
        yield from same_answers(["solve", f"examples/paper/example-{number}.toml"], policy)
    # A better forecast changes a plan, so the shop's figures are compared for known demand.
    known = ["--demand-mean", "20", "--demand-sd", "8", "--method", "operational"]
    yield from same_answers(["solve", *SHOP[2:], *known], policy)
    yield from same_answers(["plan", *SHOP], [])

    stored = os.path.join(scratch, "stored-plan.csv")
    run(OLD, ["plan", *SHOP, "--output", stored])
    replay = ["backtest", SALES, "--items", stored, "--lead-time-days", "14", "--steps", "1", "--format", "csv"]
    old, new = ([row["item"] for row in rows(text) if row["strategy"] == "current"] for text in both(replay))
    yield from lost("policies of a stored plan", old, new)


def main():
    comparison = {"commands": commands, "columns": columns, "files": files}[check]
    print(comparison.__doc__, flush=True)
    problems = []
    try:
        for problem in comparison():
            problems.append(problem)
    except Failed as failure:
        problems.append(str(failure))
    if problems:
        sys.exit("\n".join(f"check-release: {problem}" for problem in problems))


main()
