"""Times one Python peer on one file: peers.py NAME FILE. Prints its least seconds, and its answer.

Imports are never timed. Nor is reading the file, unless that is the work.
"""

import sys
import time
import warnings
from collections.abc import Callable

import pandas as pd

Work = Callable[[], float]

# The defaults of Solar Data Tools' run_loss_factor_analysis.
LOSS_MODEL = {"tau": 0.9, "num_harmonics": 4, "deg_type": "linear", "include_soiling": True}


def energy(file: str) -> pd.Series:
    return pd.read_csv(file, index_col=0, parse_dates=True).iloc[:, 0]


def rdtools(file: str) -> Work:
    from rdtools import degradation_year_on_year

    days = energy(file)
    return lambda: -float(degradation_year_on_year(days, confidence_level=95)[0])


def sdt(file: str) -> Work:
    from solardatatools.algorithms import LossFactorAnalysis

    days = energy(file).to_numpy()

    def fit() -> float:
        analysis = LossFactorAnalysis(days, **LOSS_MODEL)
        analysis.estimate_losses()
        return -float(analysis.degradation_rate)

    return fit


def pipeline(file: str) -> Work:
    from solardatatools import DataHandler
    from solardatatools.algorithms import LossFactorAnalysis

    # An hour's energy in Wh is its mean power in W.
    hours = energy(file).to_frame("power")

    def fit() -> float:
        data = DataHandler(hours.copy())
        data.run_pipeline(power_col="power", verbose=False)
        # As run_loss_factor_analysis sets it up, without the many fits that give its interval.
        analysis = LossFactorAnalysis(
            data.daily_signals.energy,
            capacity_change_labels=data.capacity_analysis.labels,
            outage_flags=~data.daily_flags.no_errors,
            **LOSS_MODEL,
        )
        analysis.estimate_losses()
        return -float(analysis.degradation_rate)

    return fit


def pandas(file: str) -> Work:
    return lambda: float(energy(file).resample("D").sum().sum()) / 1000


def pvwatts(file: str) -> Work:
    from PySAM import Pvwattsv8

    def year() -> float:
        model = Pvwattsv8.default("PVWattsNone")
        model.SolarResource.solar_resource_file = file
        model.SystemDesign.assign({"system_capacity": 5, "dc_ac_ratio": 1, "tilt": 30, "azimuth": 180, "losses": 14})
        model.execute()
        return float(model.Outputs.ac_annual)

    return year


def batteries(file: str) -> Work:
    from PySAM import Battery, BatteryTools

    made, used = (column.tolist() for _, column in pd.read_csv(file, index_col=0).items())
    years, own_use = 25, 5
    aged = [kwh * (1 - 0.005 * year) for year in range(years) for kwh in made]

    def first_discharge(kwh: float) -> float:
        model = Battery.default("CustomGenerationBatteryResidential")
        model.Lifetime.assign({"analysis_period": years, "system_use_lifetime_output": 1})
        cell = model.BatteryCell
        usable = (cell.batt_maximum_SOC - cell.batt_minimum_SOC) / 100
        BatteryTools.battery_model_sizing(model, kwh / 2, kwh / usable, 50, tol=0.3)
        model.SystemOutput.gen = aged
        model.Load.assign({"load": used, "crit_load": [0] * len(used), "load_escalation": [0]})
        model.BatteryDispatch.assign({"batt_dispatch_choice": own_use, "batt_dispatch_auto_can_gridcharge": 0})
        model.execute()
        # The first value is that of year 0.
        return float(model.Outputs.batt_annual_discharge_energy[1])

    return lambda: [first_discharge(step / 2) for step in range(1, 21)][-1]


def main(name: str, file: str) -> None:
    warnings.simplefilter("ignore")
    work = {peer.__name__: peer for peer in (rdtools, sdt, pipeline, pandas, pvwatts, batteries)}[name](file)
    seconds: list[float] = []
    # Warming up is a small part of a run that takes over ten seconds, so such a run is not repeated.
    while sum(seconds) < (10 if len(seconds) < 2 else 4) and len(seconds) < 20:
        start, used = time.perf_counter(), time.process_time()
        answer = work()
        seconds.append(min(time.perf_counter() - start, time.process_time() - used))
    print(min(seconds), answer)


if __name__ == "__main__":
    main(*sys.argv[1:])
