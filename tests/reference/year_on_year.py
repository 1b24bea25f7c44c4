"""Expected values for tests/engine/trends.rs, from RdTools 3.2.1. Run from this folder."""

import json

import numpy as np
import pandas as pd
import rdtools

np.random.seed(1)
days = pd.date_range("2015-03-01", periods=1300)
age = np.arange(len(days)) / 365.25
energy = pd.Series((20 + 6 * np.sin(2 * np.pi * age)) * (1 - 0.012 * age) * np.random.uniform(0.7, 1, len(days)), days)
energy = energy.round(2)
energy.iloc[200:230] = 0
energy.iloc[::37] = 0
rate, (low, high), _ = rdtools.degradation_year_on_year(energy[energy > 0], confidence_level=95)
with open("year_on_year.json", "w") as file:
    json.dump({"start": "2015-03-01", "kwh": list(energy), "rate": -rate, "low": -high, "high": -low}, file)
