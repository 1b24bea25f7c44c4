#!/usr/bin/env python3
"""Measure how often `sunfade fleet` holds the true rate, on simulated fleets under real weather.

SITES is a folder of CSV files, one for each place: a comment line, then the columns date, frost, and the daily yield of
three ageless arrays as yield_a, yield_b and yield_c. The exit code is 1 if a target is missed.
"""

import argparse
import csv
import json
import math
import random
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from pathlib import Path

Day = tuple[date, dict[str, str]]
TRACKS = ("plain", "messy", "monthly", "staggered")
LAGGARD_EXCESS = 2.0


@dataclass
class Outcome:
    """One fleet's truth, and what was said of it."""

    truth: float
    headline: dict[str, float]
    paper: dict[str, float]
    laggard_found: bool | None
    false_alarm: bool


def read_site(path: Path) -> list[Day]:
    return [(date.fromisoformat(row["date"]), row) for row in csv.DictReader(path.read_text().splitlines()[1:])]


def produce(rng: random.Random, days: list[Day], rate: float, messy: bool) -> list[tuple[date, float]]:
    """One system's yield. A messy one gets dirt, snow, and spells of no output, half output or no readings."""
    array, scale, soiling = "yield_" + rng.choice("abc"), rng.gauss(1, 0.06), rng.uniform(0, 0.0008)
    dirt, spell_left, spell_share = 0.0, 0, 1.0
    values = []
    for day, row in days:
        value = scale * float(row[array]) * (1 - rate / 100 * (day - days[0][0]).days / 365.25) * rng.gauss(1, 0.01)
        if messy:
            dirt = 0.0 if rng.random() < 1 / 30 else min(dirt + soiling, 0.1)
            if spell_left == 0 and rng.random() < 2 / 365:
                spell_left, spell_share = 1 + int(rng.expovariate(0.1)), rng.choice((0.0, 0.5, math.nan))
            elif spell_left == 0 and row["frost"] == "1" and rng.random() < 0.08:
                spell_left, spell_share = rng.randint(1, 8), rng.uniform(0, 0.3)
            value *= (1 - dirt) * (spell_share if spell_left else 1)
            spell_left = max(spell_left - 1, 0)
        if not math.isnan(value):
            values.append((day, value))
    return values


def rows(values: list[tuple[date, float]], monthly: bool) -> dict[str, float]:
    sums: dict[str, float] = defaultdict(float)
    for day, value in values:
        sums[day.isoformat()[: 7 if monthly else 10]] += value
    return sums


def run_fleet(binary: Path, rng: random.Random, record: list[Day], track: str, years: int, size: int) -> Outcome:
    """The systems' rates scatter about the true one. Half of the larger fleets also have one that ages far faster."""
    spread = 4 if track == "staggered" else 0
    first = rng.randint(record[0][0].year + 1, record[-1][0].year - years - spread)
    truth, has_laggard = rng.uniform(0, 2), size > 10 and rng.random() < 0.5
    lines = ["system,date,energy_kwh,kw"]
    for system in range(size):
        start, kw = first + rng.randint(0, spread), round(rng.uniform(3, 12), 1)
        days = [day for day in record if start <= day[0].year < start + years]
        rate = rng.gauss(truth, 0.25) + (LAGGARD_EXCESS if has_laggard and system == 0 else 0)
        values = rows(produce(rng, days, rate, track in ("messy", "staggered")), track == "monthly")
        lines += [f"s{system},{when},{kw * value:.3f},{kw}" for when, value in values.items()]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "fleet.csv"
        path.write_text("\n".join(lines))
        report = json.loads(subprocess.run([binary, "fleet", path, "--json"], check=True, capture_output=True).stdout)
    behind = {system["name"] for system in report["systems"] if system["behind"]}
    found = "s0" in behind if has_laggard else None
    return Outcome(
        truth, report["degradation"], report["paper_rate"], found, bool(behind - {"s0" if has_laggard else ""})
    )


def score(pairs: list[tuple[float, dict[str, float]]]) -> tuple[float, float, float]:
    """Root-mean-square error, coverage in percent, and median half-width."""
    return (
        math.sqrt(statistics.fmean((found["rate"] - truth) ** 2 for truth, found in pairs)),
        100 * statistics.fmean(found["low"] <= truth <= found["high"] for truth, found in pairs),
        statistics.median((found["high"] - found["low"]) / 2 for _, found in pairs),
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sites", type=Path)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--years", type=int, default=5)
    parser.add_argument("--systems", type=int, default=18)
    parser.add_argument("--repeats", type=int, default=16, help="fleets for each site and track")
    parser.add_argument("--tracks", nargs="+", choices=TRACKS, default=TRACKS)
    parser.add_argument("--seed", default="1")
    args = parser.parse_args()
    sites = {path.stem: read_site(path) for path in sorted(args.sites.glob("*.csv"))}
    print("track      fleets   error  held  half-width   papers: error  held   laggard found  false alarm")
    missed = False
    for track in args.tracks:
        outcomes = [
            run_fleet(
                args.binary, random.Random(f"{args.seed} {name} {track} {k}"), record, track, args.years, args.systems
            )
            for name, record in sites.items()
            for k in range(args.repeats)
        ]
        error, held, width = score([(it.truth, it.headline) for it in outcomes])
        paper_error, paper_held, _ = score([(it.truth, it.paper) for it in outcomes])
        found = [it.laggard_found for it in outcomes if it.laggard_found is not None]
        alarms = 100 * statistics.fmean(it.false_alarm for it in outcomes)
        print(
            f"{track:10} {len(outcomes):6} {error:7.2f} {held:4.0f}% {width:11.2f}"
            f" {paper_error:15.2f} {paper_held:4.0f}% {sum(found):9} of {len(found):<3} {alarms:10.0f}%",
            flush=True,
        )
        missed |= not 90 <= held <= 99 or (track != "monthly" and args.years == 5 and error > 0.4)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
