// @ts-check
// Hands Sunfade a customer's data, and shows every result that this page receives.

/** @typedef {HTMLElement & { open: (file: { name: string, text: string }) => Promise<unknown> }} SunfadeApp */

const app = /** @type {SunfadeApp} */ (document.querySelector("sunfade-app"));
const received = /** @type {HTMLOutputElement} */ (document.getElementById("received"));

/** Eight years of a simulated roof that loses 0.7 % a year. A real page would fetch this from its own server. */
function customersFile() {
  const rows = Array.from({ length: 2922 }, (_, day) => {
    const age = day / 365.25;
    const cloud = 1 - 0.6 * (Math.abs(1e4 * Math.sin(day)) % 1) ** 3;
    const kwh = (18 - 8 * Math.cos(2 * Math.PI * age)) * cloud * (1 - 0.007 * age);
    return `${new Date(Date.UTC(2016, 0, 1 + day)).toISOString().slice(0, 10)},${kwh.toFixed(2)}`;
  });
  return { name: "simulated-customer.csv", text: ["Date,Energy (kWh)", ...rows].join("\n") };
}

document.getElementById("customer")?.addEventListener("click", () => {
  app.open(customersFile()).catch((error) => (received.value = error.message));
});

app.addEventListener("sunfade-result", (event) => {
  const { from, report } = /** @type {CustomEvent} */ (event).detail;
  const found = report.degradation;
  const text = found
    ? `${found.rate.toFixed(2)} % lost a year (${found.low.toFixed(2)} to ${found.high.toFixed(2)})`
    : "no rate yet";
  received.value = `${text}, from the ${from}’s data.`;
});

export {};
