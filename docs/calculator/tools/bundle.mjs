// node bundle.mjs FOLDER: bundle the scripts and styles, with the constants in build/constants.json.
import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { build } from "esbuild";

const [outdir] = process.argv.slice(2);
const constants = JSON.parse(readFileSync("build/constants.json", "utf8"));

// Every browser that runs Pyodide reads WOFF2.
const withOneFontFormat = (css) => css.replace(/, url\([^)]*\) format\("\w+"\)/g, "");

// light-dark() came only in Safari 17.5 and Chrome 123. Of these two properties, the one that is
// `initial` gives way to its fallback, and the other to nothing.
const IN_FORCE = { light: "--light:initial;--dark: ;", dark: "--light: ;--dark:initial;" };
const SCHEMES = `:where(:root){${IN_FORCE.light}}:where([data-theme=dark]){${IN_FORCE.dark}}
@media (prefers-color-scheme:dark){:where(:root:not([data-theme=light])){${IN_FORCE.dark}}}`;
const COLOUR = String.raw`\s*((?:[^(),]|\([^()]*\))+)`;
const withoutLightDark = (css) =>
  css
    .replace(RegExp(`light-dark\\(${COLOUR},${COLOUR}\\)`, "g"), "var(--light,$1) var(--dark,$2)")
    .replace(/(?<=\s)color-scheme: (light|dark);/g, (rule, scheme) => rule + IN_FORCE[scheme]);

const styles = {
  name: "styles",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.css$/ }, ({ path }) => ({
      contents: withoutLightDark(withOneFontFormat(readFileSync(path, "utf8"))),
      loader: "css",
    })),
};

// The unpacker copies each piece at once, so the decoder need not make a copy of it first.
const piecesInPlace = {
  name: "pieces in place",
  setup: ({ onLoad }) =>
    onLoad({ filter: /zstddec-stream\.mjs$/ }, ({ path }) => {
      const parts = readFileSync(path, "utf8").split("yield heap.slice(");
      if (parts.length !== 2) throw new Error("This zstddec yields its pieces in another way.");
      return { contents: parts.join("yield heap.subarray(") };
    }),
};

const bundle = (format, entryPoints, more = {}, write = true) =>
  build({
    entryPoints,
    format,
    outdir,
    write,
    bundle: true,
    minify: true,
    metafile: true,
    // The oldest browsers that run the engine, in a syntax that lets older ones say so.
    target: ["safari16.4", "chrome112", "firefox114", "es2020"],
    external: ["node:*", "ws"],
    loader: { ".woff2": "file" },
    assetNames: "fonts/[name]-[hash]",
    logOverride: { "direct-eval": "silent" }, // in JSXGraph's own language, which is not used
    plugins: [styles, piecesInPlace],
    banner: { css: SCHEMES },
    define: Object.fromEntries(
      Object.entries({ ...constants, ...more }).map(([name, value]) => [
        name,
        JSON.stringify(value),
      ]),
    ),
  });

// Plain scripts, unlike modules, also run in a page that is opened as a file.
const app = await bundle("iife", { app: "src/app/main.tsx" });
const live = await bundle("iife", { live: "src/live/live.ts" });
const figures = await bundle("iife", { figures: "src/figures/board.ts" });
const unpacker = await bundle("iife", ["src/engine/unpacker.ts"], {}, false);
const modules = await bundle(
  "esm",
  { worker: "src/engine/worker.ts", cells: "src/live/Cell.tsx" },
  { UNPACKER: unpacker.outputFiles[0].text },
);

const fonts = Object.keys(app.metafile.outputs)
  .filter((path) =>
    /inter|KaTeX_(Main|Math|Size|AMS|Caligraphic-Regular|SansSerif-Regular)/.test(path),
  )
  .map((path) => relative(outdir, path).replaceAll("\\", "/"));
const versioned = (...names) => names.map((name) => `${name}?v=${constants.VERSION}`);
const FILES = [...constants.PUBLIC, ...versioned("app.js", "app.css", "worker.js"), ...fonts];
await bundle("iife", { offline: "src/app/offline.ts" }, { FILES, EXTRAS: versioned("figures.js") });

const packages = [app, live, figures, unpacker, modules]
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .flatMap((path) => path.match(/^node_modules\/((@[^/]+\/)?[^/]+)/)?.[1] ?? []);
writeFileSync("build/packages.json", JSON.stringify([...new Set(packages)].sort()));
