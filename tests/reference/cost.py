"""Expected values for tests/engine/cost.rs, from numpy-financial. Run from this folder: python cost.py"""

import json
from pathlib import Path

import numpy as np
import numpy_financial as npf


def invented_request(random):
    def draw(low, high):
        return round(float(random.uniform(low, high)), 3)

    return {
        "capital": draw(6000, 20000),
        "subsidy": draw(0, 3000),
        "upkeep": draw(0, 200),
        "inverter_cost": draw(0, 2000),
        "inverter_years": int(random.integers(9, 16)),
        "years": int(random.integers(15, 36)),
        "discount": draw(0, 9),
        "inflation": draw(0, 4),
        "energy": draw(3000, 9000),
        "rate": draw(0, 2),
        "loss": str(random.choice(["linear", "compound"])),
        "tariff": draw(0.15, 0.4),
        "export_price": draw(0.03, 0.12),
        "self_consumed": draw(20, 90),
        "price_growth": draw(0, 4),
        "export_growth": draw(-1, 2),
    }


def expected(it):
    age = np.arange(it["years"])

    def grown(name):
        return (1 + it[name] / 100) ** age

    def npv(start, yearly):
        return npf.npv(it["discount"] / 100, [start, *yearly])

    rate, own = it["rate"] / 100, it["self_consumed"] / 100
    kwh = it["energy"] * (1 - rate * age if it["loss"] == "linear" else (1 - rate) ** age)
    costs = np.full(it["years"], it["upkeep"])
    costs[it["inverter_years"] - 1 : -1 : it["inverter_years"]] += it["inverter_cost"]
    costs *= grown("inflation")
    tariff = it["tariff"] * grown("price_growth")
    flows = kwh * (own * tariff + (1 - own) * it["export_price"] * grown("export_growth")) - costs
    outlay = it["capital"] - it["subsidy"]
    return {
        "npv": npv(-outlay, flows),
        "irr": 100 * npf.irr([-outlay, *flows]),
        "lcoe": npv(outlay, costs) / npv(0, kwh),
        "retail_price": npv(0, kwh * tariff) / npv(0, kwh),
    }


generator = np.random.default_rng(1)
requests = [invented_request(generator) for _ in range(12)]
lines = [json.dumps({"request": request, **expected(request)}) for request in requests]
Path("cost.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")
