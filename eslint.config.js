import js from "@eslint/js";
import globals from "globals";

const NODE_FILES = ["eslint.config.js", "scripts/**", "tests/**", "benches/**", "npm/types/**", "examples/*.mjs"];

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: NODE_FILES, languageOptions: { globals: globals.node } },
  // Tests also hold functions that run in the page.
  { ignores: ["scripts/**"], languageOptions: { globals: globals.browser } },
];
