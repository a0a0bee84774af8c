import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

const CORE = ["math", "checks", "machine", "terrain", "kit", "level", "recording"];
const HEADLESS = [...CORE, "content", "sim", "trial", "drivers", "files", "network"];
const SERVICES = [...HEADLESS, "render", "audio", "input", "storage", "garage"];

/** The folders that each folder of `src` may import. See docs/architecture.md. */
const IMPORTS = {
  math: [],
  checks: ["math"],
  machine: ["math", "checks"],
  terrain: ["math", "checks"],
  kit: ["math", "checks"],
  level: ["math", "checks", "kit"],
  recording: ["math", "checks", "machine", "level"],
  content: ["math", "checks", "machine", "kit", "level"],
  sim: CORE,
  trial: [...CORE, "sim"],
  drivers: [...CORE, "sim"],
  files: CORE,
  network: [...CORE, "sim", "files"],
  render: HEADLESS,
  audio: HEADLESS,
  input: [...CORE, "files"],
  storage: [...CORE, "files"],
  garage: [...CORE, "content", "files", "storage"],
  modes: SERVICES,
  ui: [...SERVICES, "modes"],
  engine: [...SERVICES, "modes", "ui"],
  library: HEADLESS,
  export: [...HEADLESS, "render"],
  cli: [...HEADLESS, "library", "export"],
};

/** Results of these differ between JavaScript engines, or between runs. */
const UNREPEATABLE =
  "random sin cos tan asin acos atan atan2 sinh cosh tanh pow exp expm1 log log2 log10 log1p cbrt hypot";

/** The simulation's wall. Its top-level files hold only plain data, and the way in. */
const OUTSIDE_SIM = [
  { regex: "^@dimforge/", message: "Only sim talks to Rapier." },
  { regex: "/sim/.+/", message: "Use the top-level files of sim: its folders hold live physics." },
];

function layer([folder, allowed]) {
  const forbidden = Object.keys(IMPORTS).filter((other) => other !== folder && !allowed.includes(other));
  const headless = HEADLESS.includes(folder) || folder === "library" || folder === "cli";
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: `${folder} may import: ${allowed.join(", ")}.` },
    ...(headless ? [{ regex: "^(three|lil-gui)($|/)", message: `${folder} must run with no screen.` }] : []),
    ...(folder === "sim" ? [] : OUTSIDE_SIM),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      ...(headless && { "no-restricted-globals": ["error", "window", "document", "navigator", "performance", "Date"] }),
    },
  };
}

export default ts.config(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts"],
    extends: [ts.configs.recommended],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "AssignmentExpression[left.property.name=/^on[a-z]+$/] > ArrowFunctionExpression > LogicalExpression.body",
          message: "A handler that returns false cancels its event. Use an if statement.",
        },
      ],
    },
  },
  ...Object.entries(IMPORTS).map(layer),
  {
    files: HEADLESS.map((folder) => `src/${folder}/**`),
    rules: {
      "no-restricted-properties": [
        "error",
        ...UNREPEATABLE.split(" ").map((property) => ({ object: "Math", property, message: "Use src/math." })),
      ],
      "no-restricted-syntax": ["error", { selector: "[operator='**']", message: "** is Math.pow; multiply instead." }],
    },
  },
);
