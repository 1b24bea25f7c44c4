// Serves a built site: node scripts/serve.mjs [FOLDER] [PORT]

import { serveFolder } from "./lib/server.mjs";

const [folder = "dist", port = "8080"] = process.argv.slice(2);
try {
  const { url } = await serveFolder(folder, { port: Number(port) });
  console.log(`Sunfade is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}. Set PORT to choose another.\n${error}`);
  process.exitCode = 1;
}
