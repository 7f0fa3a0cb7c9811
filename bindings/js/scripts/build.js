// Builds the package into dist/, and the calculator into site/.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const TARGET = "wasm32-unknown-unknown";
/** The aim, which is missed today; and the size that fails the build, so that it does not grow unseen. */
const TARGET_BYTES = 500_000;
const MOST_BYTES = 620_000;

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const run = (program, args, env = {}) =>
  execFileSync(program, args, { stdio: "inherit", env: { ...process.env, ...env } });
const ask = (program, ...args) => spawnSync(program, args, { encoding: "utf8" }).stdout?.trim() ?? "";

const target = JSON.parse(
  ask("cargo", "metadata", "--no-deps", "--format-version", "1") || "{}",
).target_directory;
const build = ["build", "--locked", "--lib", "--profile", "wasm", "--target", TARGET];
const linker = ["wasm-ld", "wasm-ld-22"].find((name) => ask(name, "--version"));
if (target && existsSync(ask("rustc", "--print", "target-libdir", "--target", TARGET))) {
  run("cargo", build);
} else if (
  target &&
  linker &&
  existsSync(`${ask("/usr/bin/rustc", "--print", "sysroot")}/lib/rustlib/src/rust`)
) {
  // Debian's toolchain has the standard library as source.
  const env = {
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
  run("/usr/bin/cargo", [...build, "-Zbuild-std=std,panic_abort"], env);
} else {
  console.error(`This needs Rust, and its WebAssembly target: rustup target add ${TARGET}`);
  console.error("Or, on Debian: apt-get install rustc-web cargo-web rust-web-src lld-22");
  process.exit(1);
}

for (const folder of ["dist", "site"]) rmSync(folder, { recursive: true, force: true });
run("cargo", [
  "run",
  "--locked",
  "--example",
  "bindgen",
  "--",
  `${target}/${TARGET}/wasm/latewood_js.wasm`,
  "dist",
]);
run(process.execPath, ["node_modules/typescript/bin/tsc"]);
for (const file of ["LICENSE-APACHE", "LICENSE-MIT"]) cpSync(`../../${file}`, `dist/${file}`);
run(process.execPath, ["scripts/site.js"]);

const bytes = gzipSync(readFileSync("dist/engine_bg.wasm")).length;
console.log(
  `The WebAssembly is ${bytes} bytes gzipped. The aim is ${TARGET_BYTES}, and the limit ${MOST_BYTES}.`,
);
process.exitCode = bytes < MOST_BYTES ? 0 : 1;
