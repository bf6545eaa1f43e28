import { destination, pino, type DestinationStream, type Logger } from "pino";

/** Only these parts of an error are logged. Others can hold a row's values, a request's headers or a password. */
function describe(error: unknown, depth = 0): unknown {
  if (!(error instanceof Object) || !("message" in error))
    return { type: typeof error, message: typeof error === "string" ? error : undefined };
  const { name, message, stack, cause, code } = error as Error & { code?: unknown };
  return {
    type: name,
    message,
    code,
    stack,
    ...(cause !== undefined && depth < 3 && { cause: describe(cause, depth + 1) }),
  };
}

let second = { start: NaN, text: "" };

/** Formatting a date costs as much as the rest of a line, so it is done once a second. */
function isoTime(): string {
  const now = Date.now();
  const start = now - (now % 1000);
  if (start !== second.start) second = { start, text: new Date(start).toISOString().slice(0, -4) };
  return `,"time":"${second.text}${String(now - start).padStart(3, "0")}Z"`;
}

/** One JSON object a line, on standard error, which leaves standard output to a command's result. */
export function createLogger(level: string, stream?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: (error: unknown) => describe(error) },
    },
    stream ?? inTurns(),
  );
}

/** Under load a write for each line would cost more than the request, so lines are written a few times a second. */
function inTurns(): DestinationStream {
  const output = destination({ fd: 2, sync: true });
  let waiting = "";
  const flush = (): void => {
    process.off("exit", flush);
    if (waiting !== "") output.write(waiting);
    waiting = "";
  };
  return {
    write(line) {
      if (waiting === "") {
        setTimeout(flush, 50).unref();
        process.on("exit", flush);
      }
      waiting += line;
    },
  };
}
