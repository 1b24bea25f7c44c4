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
