// Reads the engine's serde structs and enums from its source, as rustfmt lays them out. What it does not
// understand stops it, so that a type is never silently wrong.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** @typedef {{ name: string, doc: string[], type: string, hasDefault: boolean }} Member A field, or a variant. */
/**
 * @typedef {object} Item
 * @property {string} file Its path below src/.
 * @property {string} name
 * @property {string} generics Such as `<T>`, or nothing.
 * @property {boolean} isEnum
 * @property {string[]} doc
 * @property {Member[]} members
 */

const SOURCE = path.resolve(import.meta.dirname, "../../src");
const ITEM = /((?:^(?:\/\/\/|#\[).*\n)+)pub (struct|enum) (\w+)(<\w+>)? \{\n([^]*?)^\}/gm;
const CHOICE = /^choice! \{\n((?: *\/\/\/.*\n)*) *(\w+) \{\n([^]*?)^ *\}/gm;
const MEMBER = /((?:^ *(?:\/\/\/|#\[).*\n)*)^ *([^\s/#].*),$/gm;
const UNDERSTOOD = ["default", "deny_unknown_fields", 'rename_all = "snake_case"'];

/** The first paragraph of the doc comment in these lines, without the brackets of its links. */
function docOf(/** @type {string} */ lines) {
  const doc = [...lines.matchAll(/^ *\/\/\/ ?(.*)$/gm)].map(([, line]) => line.replace(/\[(`.*?`)\](\(.*?\))?/g, "$1"));
  return doc.slice(0, [...doc, ""].indexOf(""));
}

/** The serde attributes in these lines. */
function serdeOf(/** @type {string} */ lines) {
  const found = [...lines.matchAll(/#\[serde\((.*)\)\]/g)].flatMap(([, list]) => list.split(", "));
  const strange = found.find((attribute) => !UNDERSTOOD.includes(attribute));
  if (strange) throw new Error(`npm/types/rust.mjs does not know #[serde(${strange})].`);
  return found;
}

/**
 * @param {RegExpExecArray} match
 * @param {boolean} isEnum
 * @param {string[]} outer The serde attributes of the item.
 * @returns {Member}
 */
function member([, head, line], isEnum, outer) {
  const [, name, type = ""] = (isEnum ? /^(\w+)(?: = \d+)?$/ : /^(?:pub\S* )?(?:r#)?(\w+): (.+)$/).exec(line) ?? [];
  if (!name) throw new Error(`npm/types/rust.mjs cannot read "${line}".`);
  const renamed = outer.some((attribute) => attribute.startsWith("rename_all"));
  return {
    name: renamed ? name.replace(/(?<!^)[A-Z]/g, "_$&").toLowerCase() : name,
    doc: docOf(head),
    type,
    hasDefault: [...outer, ...serdeOf(head)].includes("default"),
  };
}

/**
 * @param {string} file
 * @returns {Item[]}
 */
function itemsOf(file) {
  const text = readFileSync(path.join(SOURCE, file), "utf8");
  const derived = [...text.matchAll(ITEM)].filter(([, head]) => /derive\(.*(Serialize|Deserialize)/.test(head));
  const plain = derived.map(([, head, kind, name, generics = "", body]) => ({
    file,
    name,
    generics,
    isEnum: kind === "enum",
    doc: docOf(head),
    // Read on demand: a type that no call uses may be of any form.
    get members() {
      return [...body.matchAll(MEMBER)].map((match) => member(match, kind === "enum", serdeOf(head)));
    },
  }));
  const choices = [...text.matchAll(CHOICE)].map(([, head, name, body]) => {
    const members = [...body.matchAll(/^ *\w+ "(.*?)"/gm)].map(([, key]) => ({ name: key, doc: [], type: "", hasDefault: false }));
    return { file, name, generics: "", isEnum: true, doc: docOf(head), members };
  });
  return [...plain, ...choices];
}

const ITEMS = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".rs") && !/^(ui|bin)\b/.test(file))
  .flatMap(itemsOf);

/**
 * The item that a name means in a file: its own, else the only one, else the one in the same folder.
 * @param {string} name
 * @param {string} file
 */
export function find(name, file) {
  const named = ITEMS.filter((item) => item.name === name);
  const beside = named.filter((item) => path.dirname(item.file) === path.dirname(file));
  const found = [named.filter((item) => item.file === file), named, beside].find((items) => items.length === 1);
  if (!found) throw new Error(`src/${file} uses ${name}, and ${named.length} serde types have that name.`);
  return found[0];
}
