import type { Duplex } from "node:stream";

/**
 * Disconnects a subscriber that has stopped reading. Events are made only as fast as its socket takes them, so it
 * holds no memory meanwhile, and it loses none: it can resume from its cursor.
 */
export function dropIfStalled(socket: Duplex, stallMs: number): () => void {
  let stalledSince: number | undefined;
  const moving = (): void => void (stalledSince = undefined);
  const timer = setInterval(
    () => {
      if (socket.writableLength === 0) return moving();
      stalledSince ??= Date.now();
      if (Date.now() - stalledSince >= stallMs) socket.destroy();
    },
    Math.min(1_000, stallMs),
  );
  const stop = (): void => {
    clearInterval(timer);
    socket.off("drain", moving).off("close", stop);
  };
  socket.on("drain", moving).on("close", stop);
  return stop;
}
