"""Writes plan.json: what pvlib says of irradiance on a plane, and what a PVWatts file says of its own output.

    python tests/reference/plan.py ../shared/weather

The invented year is made here and in tests/engine/plan/pvlib.rs by the same arithmetic.
"""

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

TILT, ALBEDO = 30.0, 0.2


def planes(weather, times, latitude, longitude):
    """Yearly kWh/m² on each mounting by the HDKR model, with the sun at `times`."""
    sun = pvlib.solarposition.get_solarposition(times, latitude, longitude)
    zenith, azimuth = sun.zenith.to_numpy(), sun.azimuth.to_numpy()
    facing = 180.0 if latitude >= 0 else 0.0
    axis = pvlib.tracking.singleaxis(zenith, azimuth, axis_azimuth=90, max_angle=90, backtrack=False)
    surfaces = {
        "fixed": (TILT, facing),
        "horizontal_continuous": (np.nan_to_num(axis["surface_tilt"]), np.nan_to_num(axis["surface_azimuth"])),
        "vertical_axis": (TILT, azimuth),
        "two_axis": (np.where(zenith < 90, zenith, 0), azimuth),
    }
    extra = pvlib.irradiance.get_extra_radiation(times).to_numpy()
    ghi = np.asarray(weather["ghi"], float)
    if "dni" not in weather:
        weather = pvlib.irradiance.erbs(ghi, zenith, times.day_of_year.to_numpy())
    dni, dhi = (np.asarray(weather[name], float) for name in ("dni", "dhi"))
    sums = {}
    for name, (tilt, towards) in surfaces.items():
        light = pvlib.irradiance.get_total_irradiance(
            tilt, towards, zenith, azimuth, dni, ghi, dhi, dni_extra=extra, albedo=ALBEDO, model="reindl"
        )
        sums[name] = round(float(np.sum(light["poa_global"])) / 1000, 2)
    return sums


def invented(latitude, longitude, offset):
    """A year whose light follows the clock from 8:00 to 16:00, with a cycle of five kinds of day."""
    hours = np.arange(8760)
    height = np.maximum(0, 1 - ((hours % 24 + 0.5 - 12) / 4) ** 2)
    times = pd.date_range("2001-01-01 00:30", periods=8760, freq="h", tz="UTC") - pd.Timedelta(hours=offset)
    sums = planes({"ghi": height * (200 + 110 * (hours // 24 % 5))}, times, latitude, longitude)
    return {"latitude": latitude, "longitude": longitude, "utc_offset": offset, "planes": sums}


def main(folder):
    tmy3, site = pvlib.iotools.read_tmy3(folder / "tmy3.csv", map_variables=True)
    pvgis = pvlib.iotools.read_pvgis_tmy(folder / "pvgis_tmy.csv", map_variables=True)[0]
    pvwatts = pd.read_csv(folder / "pvwatts_hourly.csv", skiprows=17)
    expected = {
        "pvlib": pvlib.__version__,
        "invented": [invented(35.0, -100.0, -7), invented(-33.9, 151.2, 10), invented(1.3, 103.8, 7)],
        # A TMY3 row ends its hour. The PVGIS file says that its irradiance is sampled 0.1761 h after each stamp.
        "tmy3.csv": planes(tmy3, tmy3.index - pd.Timedelta(minutes=30), site["latitude"], site["longitude"]),
        "pvgis_tmy.csv": planes(pvgis, pvgis.index + pd.Timedelta(hours=0.1761), 45.0, 8.0),
        "pvwatts_ac_kwh": round(float(pvwatts["AC System Output (W)"].iloc[:8760].sum()) / 1000, 2),
    }
    Path(__file__).with_suffix(".json").write_text(json.dumps(expected, indent=1) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
