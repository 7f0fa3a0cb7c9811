// Serves the files of site/ to this machine alone: a browser will not load modules from a folder.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const TYPES = { html: "text/html", css: "text/css", js: "text/javascript", wasm: "application/wasm" };

const server = createServer(async (request, response) => {
  const path = request.url.split("?")[0].replace(/^\/$/, "/index.html");
  const type = /^(?:\/[\w-]+)+\.(html|css|js|wasm)$/.exec(path)?.[1];
  const file = type && (await readFile(new URL(`../site${path}`, import.meta.url)).catch(() => null));
  response
    .writeHead(file ? 200 : 404, { "content-type": TYPES[type] ?? "text/plain" })
    .end(file ?? "Not found");
});
server.listen(Number(process.env.PORT ?? 8000), "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
