// Finds and starts the installed Chromium. Run as a program, it prints where that is.

import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_APPS = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

/** The program named in SUNFADE_CHROMIUM, or else the first Chromium or Chrome on PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const places = (/** @type {string} */ name) => folders.map((folder) => path.resolve(folder, name));
  const setting = process.env.SUNFADE_CHROMIUM;
  const candidates = setting ? [...places(setting), setting] : [...NAMES.flatMap(places), ...MAC_APPS];
  const found = candidates.find((file) => existsSync(file));
  if (!found) throw new Error("Chromium was not found. Run scripts/setup, or name it in SUNFADE_CHROMIUM.");
  return found;
}

/** Starts a headless Chromium with its background traffic turned off. */
export function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-gpu",
      "--disable-quic",
      "--disable-sync",
      "--no-first-run",
    ],
  });
}

if (process.argv[1] === import.meta.filename) console.log(findChromium());
