// Invented production records with a planted rate.

const DAY = 86_400_000;

/** Park and Miller's generator: the same numbers in (0, 1) on every run. */
function seeded(seed) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Days of `{ date, kwh }` from 1 January 2014, with seasons and cloud, losing `rate` percent a year. */
export function simulatedDays({ years, rate }) {
  const random = seeded(20_140_101);
  return Array.from({ length: Math.round(years * 365.25) }, (_, day) => {
    const age = day / 365.25;
    const clearSky = 20 - 8 * Math.cos(2 * Math.PI * (age + 0.03));
    const cloud = 1 - 0.6 * random() ** 3;
    const date = new Date(Date.UTC(2014, 0, 1) + day * DAY).toISOString().slice(0, 10);
    return { date, kwh: Number((clearSky * cloud * (1 - (rate / 100) * age)).toFixed(3)) };
  });
}

export function totalKwh(days) {
  return days.reduce((sum, { kwh }) => sum + kwh, 0);
}

export function dailyCsv(days) {
  return ["date,energy_kwh", ...days.map(({ date, kwh }) => `${date},${kwh}`), ""].join("\n");
}

export function monthlyCsv(days) {
  const months = new Map();
  for (const { date, kwh } of days) months.set(date.slice(0, 7), (months.get(date.slice(0, 7)) ?? 0) + kwh);
  return ["month,energy_kwh", ...[...months].map(([month, kwh]) => `${month},${kwh.toFixed(3)}`), ""].join("\n");
}
