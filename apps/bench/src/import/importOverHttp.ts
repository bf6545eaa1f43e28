import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { FACET, ROOT } from "../harness/paths.js";
import { Server } from "../harness/Server.js";

interface Answer {
  readonly models?: readonly { model: string; created: number }[];
}

const MB_PER_MIB = 2 ** 20 / 1e6;

/** Uploads a list to a new server. The time includes the upload, and the memory is that of the server's whole life. */
export async function importOverHttp(
  file: string,
  prices: number,
  settings: Record<string, string>,
): Promise<{ seconds: number; idle: number; peak: number }> {
  const key = randomBytes(24).toString("hex");
  const env = { ...settings, FACET_ADMIN_KEY: key, FACET_MAX_IMPORT_BYTES: String(fs.statSync(file).size) };
  const server = await Server.start([FACET, "serve", "--no-sample"], env, key, ROOT, { node: process.execPath });
  try {
    const idle = server.memory("VmRSS") * MB_PER_MIB;
    const start = performance.now();
    // fetch would give up on an answer that takes five minutes.
    const request = http.request(new URL("/import", server.url), { method: "POST", headers: server.headers });
    const [[response]] = await Promise.all([once(request, "response"), pipeline(fs.createReadStream(file), request)]);
    const answer = (await json(response as http.IncomingMessage)) as Answer;
    if (answer.models?.find(({ model }) => model === "Price")?.created !== prices) {
      throw new Error(`The import should have created ${prices} prices: ${JSON.stringify(answer)}`);
    }
    return { seconds: (performance.now() - start) / 1000, idle, peak: server.memory("VmHWM") * MB_PER_MIB };
  } finally {
    await server.stop();
  }
}
