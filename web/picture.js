// @ts-check
// Saves a chart as a PNG: its title, its caption, the plot as it is on show, and its legend.

import { download } from "./files.js";

const MARGIN = 20;
const LINE = 20;
const KEY_WIDTH = 22;
const KEY_HEIGHT = 12;

/**
 * Lays out things of these widths in rows, and gives each one's place.
 * @param {number[]} widths
 * @param {number} room
 */
function flow(widths, room) {
  let [next, row] = [0, 0];
  return widths.map((width) => {
    if (next > 0 && next + width > room) [next, row] = [0, row + 1];
    next += width;
    return { x: next - width, row };
  });
}

/** @param {HTMLCanvasElement} plot The canvas of a `figure.chart`. */
export function savePicture(plot) {
  const figure = plot.closest("figure");
  const sheet = document.createElement("canvas");
  const pen = sheet.getContext("2d");
  if (!figure || !pen) return;
  const style = getComputedStyle(plot);
  const [width, height] = [plot.clientWidth, plot.clientHeight];

  // The sheet's height is known only when all is laid out, so drawing waits until then.
  /** @type {(() => void)[]} */
  const strokes = [];
  let top = MARGIN;
  /** @type {(items: { text: string, key?: HTMLCanvasElement | null }[], font: string, colour: string) => void} */
  const write = (items, font, colour) => {
    const [start, face] = [top, `${font} ${style.fontFamily}`];
    pen.font = face;
    const widths = items.map(({ text, key }) => pen.measureText(`${text} `).width + (key ? KEY_WIDTH + LINE : 0));
    flow(widths, width).forEach(({ x, row }, i) => {
      const [{ text, key }, y] = [items[i], start + (row + 0.5) * LINE];
      top = y + LINE / 2;
      strokes.push(() => {
        Object.assign(pen, { font: face, fillStyle: style.getPropertyValue(colour), textBaseline: "middle" });
        if (key) pen.drawImage(key, MARGIN + x, y - KEY_HEIGHT / 2, KEY_WIDTH, KEY_HEIGHT);
        pen.fillText(text, MARGIN + x + (key ? KEY_WIDTH + 6 : 0), y);
      });
    });
  };
  const words = (/** @type {string} */ selector) =>
    (figure.querySelector(selector)?.textContent ?? "").split(" ").filter(Boolean).map((text) => ({ text }));

  write(words("figcaption h3"), "600 16px", "--text");
  write(words("figcaption p"), "13px", "--muted");
  const plotTop = top + 8;
  strokes.push(() => pen.drawImage(plot, MARGIN, plotTop, width, height));
  top = plotTop + height + 4;
  const entries = [...figure.querySelectorAll(".chart-legend .chart-entry")];
  write(entries.map((entry) => ({ text: entry.textContent ?? "", key: entry.querySelector("canvas") })), "13px", "--muted");

  const density = plot.width / width;
  sheet.width = (width + 2 * MARGIN) * density;
  sheet.height = (top + MARGIN) * density;
  pen.fillStyle = style.getPropertyValue("--surface");
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.scale(density, density);
  for (const stroke of strokes) stroke();
  const name = `sunfade-${plot.dataset.testid || "chart"}.png`;
  sheet.toBlob((blob) => blob && download(new File([blob], name, { type: blob.type })));
}
