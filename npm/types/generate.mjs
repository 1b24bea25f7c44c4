// Prints the package's index.d.ts: the calls, then every request and report as the Rust source declares it.

import { readFileSync } from "node:fs";
import path from "node:path";
import { find } from "./rust.mjs";

/** @import { Item, Member } from "./rust.mjs" */

const REQUESTS = [
  find("AnalyzeOptions", "api/system/mod.rs"),
  find("FleetRequest", "api/fleet/mod.rs"),
  find("LcoeRequest", "api/lcoe.rs"),
  find("Request", "api/cost/mod.rs"),
  find("Scenario", "simulation/scenario/mod.rs"),
];

const REPORTS = [
  find("Report", "api/system/mod.rs"),
  find("FleetReport", "api/fleet/mod.rs"),
  find("LcoeReport", "api/lcoe.rs"),
  find("Report", "api/cost/mod.rs"),
  find("PlanReport", "api/plan/mod.rs"),
  find("Progress", "api/mod.rs"),
];

/**
 * Names that are clear only within their Rust module, or that JavaScript has taken.
 * @type {Record<string, string>}
 */
const RENAMED = {
  "api/Error": "Problem",
  "api/cost/Ageing": "AgeingCost",
  "api/cost/Report": "CostReport",
  "api/cost/Request": "CostRequest",
  "api/system/Event": "SystemEvent",
  "api/system/Report": "AnalyzeReport",
};

/** @type {Record<string, string>} */
const SIMPLE = { bool: "boolean", String: "string", Day: "Day", Month: "Month", T: "T" };

/** Splits a list of types at its outermost commas. */
function split(/** @type {string} */ list) {
  const parts = [""];
  let depth = 0;
  for (const letter of list) {
    depth += Number("<[(".includes(letter)) - Number(">])".includes(letter));
    if (letter === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim());
}

/**
 * A Rust type in TypeScript.
 * @param {string} type
 * @param {(name: string) => string} refer Gives the name here of a struct or an enum.
 * @returns {string}
 */
function translate(type, refer) {
  const inner = (/** @type {string} */ part) => translate(part, refer);
  const listOf = (/** @type {string} */ part) => (inner(part).includes("|") ? `(${inner(part)})[]` : `${inner(part)}[]`);
  if (/^([iu](8|16|32|64|size)|f32|f64)$/.test(type)) return "number";
  if (type.startsWith("[")) return listOf(type.slice(1, type.lastIndexOf(";")));
  if (type.startsWith("(")) return `[${split(type.slice(1, -1)).map(inner).join(", ")}]`;
  const [, name, list] = /^(?:\w+::)*(\w+)(?:<(.+)>)?$/.exec(type) ?? [];
  if (!name) throw new Error(`npm/types/generate.mjs cannot translate ${type}.`);
  if (name === "Option") return `${inner(list)} | null`;
  if (name === "Vec") return listOf(list);
  if (name === "BTreeMap") return `Record<string, ${inner(split(list)[1])}>`;
  return SIMPLE[name] ?? refer(name) + (list ? `<${inner(list)}>` : "");
}

/** These items, and all that they refer to. */
function closure(/** @type {Item[]} */ roots) {
  const items = new Set(roots);
  for (const item of items) {
    const note = (/** @type {string} */ name) => (items.add(find(name, item.file)), name);
    if (!item.isEnum) item.members.forEach(({ type }) => translate(type, note));
  }
  return items;
}

const [asked, answered] = [closure(REQUESTS), closure(REPORTS)];

/** A struct that is in both requests and reports has two forms, since a request may leave fields out. */
function nameOf(/** @type {Item} */ item, /** @type {boolean} */ inRequest) {
  const name = RENAMED[`${path.posix.dirname(item.file)}/${item.name}`] ?? item.name;
  return inRequest && !item.isEnum && answered.has(item) ? `${name}Input` : name;
}

function comment(/** @type {string[]} */ doc, indent = "") {
  const text = doc.join(" ").replaceAll("`None`", "`null`").replaceAll("*/", "* /");
  return text ? `${indent}/** ${text} */\n` : "";
}

function declare(/** @type {Item} */ item, /** @type {boolean} */ inRequest) {
  const name = nameOf(item, inRequest);
  const variant = (/** @type {Member} */ { name, doc }) => `\n${comment(doc, "  ")}  | "${name}"`;
  const field = (/** @type {Member} */ { name, doc, type, hasDefault }) => {
    const optional = inRequest && (hasDefault || type.startsWith("Option<"));
    const translated = translate(type, (other) => nameOf(find(other, item.file), inRequest));
    return `${comment(doc, "  ")}  ${name}${optional ? "?" : ""}: ${translated};\n`;
  };
  const body = item.isEnum
    ? `type ${name} =${item.members.map(variant).join("")};`
    : `interface ${name}${item.generics} {\n${item.members.map(field).join("")}}`;
  return { name, text: `${comment(item.doc)}export ${body}\n` };
}

const declared = [
  ...[...asked].filter((item) => !(item.isEnum && answered.has(item))).map((item) => declare(item, true)),
  ...[...answered].map((item) => declare(item, false)),
];
// TypeScript would merge two interfaces of one name without a word.
const twice = declared.find(({ name }, at) => declared.findIndex((other) => other.name === name) < at);
if (twice) throw new Error(`Two types are named ${twice.name}. Give one another name in RENAMED.`);

const calls = readFileSync(new URL("calls.d.ts.in", import.meta.url), "utf8");
process.stdout.write([calls, ...declared.map(({ text }) => text)].join("\n"));
