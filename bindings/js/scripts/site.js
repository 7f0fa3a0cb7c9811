// Builds the calculator into site/, from the package in dist/.

import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { metafile } = await build({
  entryPoints: { main: "calculator/main.tsx", style: "calculator/styles/style.css" },
  outdir: "site",
  bundle: true,
  minify: true,
  metafile: true,
  format: "esm",
  target: "es2022",
});
cpSync("calculator/index.html", "site/index.html");
cpSync("dist/engine_bg.wasm", "site/engine_bg.wasm");

const bundled = Object.keys(metafile.inputs).flatMap((path) => /^node_modules\/[^/]+/.exec(path) ?? []);
const licenses = ["dist", ...new Set(bundled)].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => /^license/i.test(name))
    .map((name) => `${folder.replace("dist", "latewood")}\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
);
writeFileSync("site/licenses.txt", licenses.join("\n\n"));
