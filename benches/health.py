#!/usr/bin/env python3
"""Measure how often `sunfade analyze` cries fault on a sound simulated roof, and how often it finds a loss of a third.

SITES is a folder of CSV files, one for each place: a comment line, then the columns date, frost, and the daily yield of
three ageless arrays as yield_a, yield_b and yield_c. Without it, the places are the simulated climates of
accuracy/weather.py. Each roof is cut off on a random day. The exit code is 1 if a target is missed at any length.
"""

import argparse
import csv
import json
import random
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from datetime import date
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent / "accuracy"))
import weather

SPANS = {"first": (14, 365), "second": (365, 730), "later": (730, 2190)}
FAULT_DAYS = 30
SIMULATED_DAYS = 40 * 365
MOST_FALSE, LEAST_FOUND = 2.0, 90.0
SNOW_SEASON_FROST = 0.05  # a month is in the snow season if more than this share of its days are frosty


@dataclass
class Day:
    """One day at a place."""

    date: date
    frost: bool
    yields: list[float]


def read_site(path: Path) -> list[Day]:
    rows = csv.DictReader(path.read_text().splitlines()[1:])
    return [
        Day(date.fromisoformat(row["date"]), row["frost"] == "1", [float(row[f"yield_{it}"]) for it in "abc"])
        for row in rows
    ]


def simulate_site(name: str, seed: str) -> list[Day]:
    days = weather.simulate(random.Random(name + seed), weather.CLIMATES[name], date(1985, 1, 1), SIMULATED_DAYS)
    return [Day(day.date, day.temperature < 0, [day.energy]) for day in days]


def snow_months(days: list[Day]) -> set[int]:
    every, frosty = Counter(day.date.month for day in days), Counter(day.date.month for day in days if day.frost)
    return {month for month in every if frosty[month] > SNOW_SEASON_FROST * every[month]}


def trouble(rng: random.Random, days: list[Day], energy: list[float]) -> None:
    """Add dirt, snow that may lie on the last day, and outages that have ended by then."""
    dirt, build_up, covered_until = 0.0, rng.uniform(0, 0.0008), 0
    for i, day in enumerate(days):
        dirt = 0.0 if rng.random() < 0.03 else min(dirt + build_up, 0.1)
        if day.frost and rng.random() < 0.08:
            covered_until = i + rng.randint(1, 8)
        energy[i] *= (1 - dirt) * (rng.uniform(0, 0.3) if i < covered_until else 1)
    for _ in range(round(2 * len(days) / 365)):
        first = rng.randrange(len(days))
        end, left = first + 1 + int(rng.expovariate(0.1)), rng.choice((0.0, 0.0, 0.5))
        if end < len(days):
            energy[first:end] = [left * kwh for kwh in energy[first:end]]


def status(program: Path, days: list[Day], energy: list[float]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "roof.csv"
        rows = (f"{day.date},{kwh:.3f}\n" for day, kwh in zip(days, energy, strict=True))
        path.write_text("Date,Production (kWh)\n" + "".join(rows))
        done = subprocess.run([program, "analyze", path, "--json"], capture_output=True, text=True, check=True)
    return str(json.loads(done.stdout)["health"]["status"])


def trial(program: Path, rng: random.Random, site: list[Day], span: str, messy: bool) -> tuple[str, str | None]:
    """The status of a sound roof, and outside the snow season that of the same roof with a third lost."""
    length = rng.randrange(*SPANS[span])
    first = rng.randrange(len(site) - length)
    days, array, rate = site[first : first + length], rng.randrange(len(site[0].yields)), rng.uniform(0, 0.02)
    energy = [5 * day.yields[array] * (1 - rate * i / 365) * rng.gauss(1, 0.01) for i, day in enumerate(days)]
    if messy:
        trouble(rng, days, energy)
    sound = status(program, days, energy)
    if length < 2 * FAULT_DAYS or {day.date.month for day in days[-FAULT_DAYS:]} & snow_months(site):
        return sound, None
    energy[-FAULT_DAYS:] = [kwh * 2 / 3 for kwh in energy[-FAULT_DAYS:]]
    return sound, status(program, days, energy)


def percent(statuses: list[str], wanted: str) -> float:
    return 100 * statuses.count(wanted) / max(len(statuses), 1)


def report(label: str, trials: list[tuple[str, str | None]]) -> bool:
    """Print one line of figures, and return whether they meet the targets."""
    sound, faulty = [it[0] for it in trials], [it[1] for it in trials if it[1]]
    false, found = percent(sound, "fault"), percent(faulty, "fault")
    print(
        f"{label}: of {len(sound)} sound roofs {false:.1f} % fault and {percent(sound, 'watch'):.1f} % watch; "
        f"of {len(faulty)} with a third lost {found:.0f} % fault and {percent(faulty, 'watch'):.0f} % watch",
        flush=True,
    )
    return false <= MOST_FALSE and found >= LEAST_FOUND


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("sites", type=Path, nargs="?")
    parser.add_argument("--only", nargs="*", default=[""], help="the places whose names start with these words")
    parser.add_argument("--roofs", type=int, default=50, help="for each place, length and kind of roof")
    parser.add_argument("--years", nargs="+", choices=SPANS, default=list(SPANS), help="in which a record ends")
    parser.add_argument("--seed", default="1")
    args = parser.parse_args()
    only = tuple(args.only)
    if args.sites:
        sites = {it.stem: read_site(it) for it in sorted(args.sites.glob("*.csv")) if it.name.startswith(only)}
    else:
        sites = {name: simulate_site(name, args.seed) for name in weather.CLIMATES if name.startswith(only)}
    if not sites:
        parser.error("no place was found")
    rng, met, pooled = random.Random(args.seed), True, []
    for span in args.years:
        by_place: dict[str, list[tuple[str, str | None]]] = {name: [] for name in sites}
        for messy in (False, True):
            cell = []
            for name, site in sites.items():
                trials = [trial(args.program, rng, site, span, messy) for _ in range(args.roofs)]
                cell += trials
                by_place[name] += trials
            met &= report(f"{span} year, {'messy' if messy else 'plain'}", cell)
            pooled += cell
        for name, trials in by_place.items():
            report(f"    {name}", trials)
    met &= report("all lengths", pooled)
    return int(not met)


if __name__ == "__main__":
    sys.exit(main())
