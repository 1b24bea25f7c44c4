// @ts-check
// Hands files to the owner, and glances at those that come in.

const KEEP_ADDRESS_MS = 60_000;

/** @param {File} file */
export function download(file) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
export function downloadJson(value, name) {
  download(new File([JSON.stringify(value, null, 2), "\n"], name, { type: "application/json" }));
}

/**
 * Whether any of the files starts with this ASCII text. One that cannot be read does not.
 * @param {File[]} files
 * @param {string} text
 */
export async function anyStartsWith(files, text) {
  const start = (/** @type {File} */ file) => file.slice(0, text.length).text().catch(() => "");
  return (await Promise.all(files.map(start))).includes(text);
}

/** A date before this is that of a device or an archive with no clock. */
const EARLIEST = Date.UTC(2002, 0);

/**
 * The day on which a file was last written, as days since 1970 in the device's time zone. It is today for a file
 * whose date is too early or still to come.
 * @param {File} file
 */
export function savedOn({ lastModified }) {
  const date = new Date(lastModified < EARLIEST ? Date.now() : Math.min(lastModified, Date.now()));
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / 86_400_000;
}
