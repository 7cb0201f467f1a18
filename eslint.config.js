import js from "@eslint/js";
import globals from "globals";

const emscripten = ["Module", "HEAPU8", "LibraryManager", "UTF8ToString", "allocateUTF8", "mergeInto"];

export default [
  { ignores: ["build/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-eval": "error", "no-implied-eval": "error", "prefer-const": "error", "max-len": ["error", 140] },
  },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
  {
    files: ["src/platform/web/bridge.js"],
    languageOptions: { globals: Object.fromEntries(emscripten.map((name) => [name, "readonly"])) },
  },
];
