// Serves this folder on an origin of its own: node examples/serve.mjs

import { serveFolder } from "../scripts/lib/server.mjs";

const { url } = await serveFolder(import.meta.dirname);
console.log(`With scripts/serve running, open ${url}embed.html`);
