import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";

/** An HTTP server on loopback that stands in for another service, and lists the requests that it gets. */
export async function localServer(handle: RequestListener) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    handle(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.closeAllConnections();
    return once(server.close(), "close");
  };
  return { url: `http://127.0.0.1:${(server.address() as any).port}`, requests, close };
}
