// The basecheck stream protocol, version 1. Import this before the library under test.
import { readFileSync, writeSync } from "node:fs";
import { createInterface } from "node:readline";

// Standard output carries the protocol, so whatever the library prints goes to standard error.
Object.defineProperty(process, "stdout", { value: process.stderr });

/** Throw this when the operation is missing or the input cannot be given to it. */
export class Skip extends Error {}
class Crash extends Error {}

// The manifest's rejects-with: the only error classes that reject.
const rejectsWith = process.env.BASECHECK_REJECTS_WITH?.split(",");
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

let givenAsView = false;
const lastResults = new Map(); // by operation: the last one that a later call could change

/** The input as a string, for a function that takes one. */
export function asText(bytes) {
  if (givenAsView) throw new Skip("the shim passes a string");
  try {
    return utf8.decode(bytes);
  } catch {
    throw new Skip("invalid UTF-8 cannot be given to a string parameter");
  }
}

/** The version of a package in the node_modules beside this file. */
export function versionOf(name) {
  return JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version;
}

/** Write the pieces to a Transform or a TransformStream, and gather its output. */
export async function pipeThrough(transform, pieces) {
  const output = [];
  for await (const chunk of transform.pipe ? throughNode(transform, pieces) : throughWeb(transform, pieces)) {
    output.push(Buffer.from(chunk));
  }
  return Buffer.concat(output);
}

function throughNode(transform, pieces) {
  try {
    for (const piece of pieces) transform.write(piece);
    return transform.end();
  } catch (error) {
    throw new Crash(`the Transform throws, which would end a process that pipes to it: ${error}`);
  }
}

function throughWeb(transform, pieces) {
  const start = (controller) => {
    for (const piece of pieces) controller.enqueue(piece);
    controller.close();
  };
  return new ReadableStream({ start }).pipeThrough(transform);
}

/** Answer requests with `operations[name](input, options)`. The input is a Buffer or a Uint8Array.
 * For encode-chunks and decode-chunks it is an array of Buffers, and the options have `room`. */
export async function serve(version, given) {
  // Callers often hand an encoder a string, so see what it makes of one.
  const operations = { ...(given.encode && { "encode-str": (data) => given.encode(asText(data)) }), ...given };
  const about = `${version ? ` version=${version}` : ""}${rejectsWith ? " rejects-with=yes" : ""}`;
  send(`basecheck 1${about} ways=view,pooled stress=memory operations=${Object.keys(operations)}`);
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const [id, , name, hex, ...pairs] = line.trim().split(" ");
    if (name === "memory") send(`${id} ok ${hexOf(String(await memoryInUse()))}`);
    else if (hex) send(`${id} ${await handle(name, operations[name], hex, pairs.map((pair) => pair.split("=")))}`);
  }
}

let collectGarbage;

async function memoryInUse() {
  if (!collectGarbage) {
    (await import("node:v8")).setFlagsFromString("--expose-gc");
    collectGarbage = (await import("node:vm")).runInNewContext("gc");
  }
  collectGarbage();
  collectGarbage(); // the first only marks buffers as free
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Call the operation with a part of a buffer, and check that the whole buffer is left alone. */
async function handle(name, operation, hex, pairs) {
  const { way, pieces } = Object.fromEntries(pairs);
  const numbers = pairs.filter(([key]) => key !== "way" && key !== "pieces").map(([key, n]) => [key, +n]);
  const { margin = 0, ...options } = Object.fromEntries(numbers);
  const size = hex.length >> 1;
  const beside = name === "decode" ? "~22" : "~"; // a lenient decoder would skip a margin with no digits
  const buffer = Buffer.alloc(size + 2 * margin, beside); // with memory of its own, unlike Buffer.from
  buffer.fill(beside, margin + size);
  buffer.write(hex, margin, size, "hex");
  const before = Buffer.from(buffer);

  givenAsView = way === "view" || way === "pooled";
  let input = way === "view" ? new Uint8Array(buffer.buffer, margin, size) : buffer.subarray(margin, margin + size);
  let at = 0;
  if (pieces) input = pieces.split(",").map((each) => buffer.subarray(at, (at += +each)));
  const reply = await answer(operation, input, options);
  if (buffer.length !== before.length || buffer.equals(before)) return reply; // it may take the buffer over
  const inside = buffer.compare(before, margin, margin + size, margin, margin + size);
  return `crash memory: ${inside ? "changes its input" : "writes outside its input"}`;
}

async function answer(operation, input, options) {
  if (!operation) return "skip the operation is not offered";
  try {
    return report(operation, await operation(input, options));
  } catch (error) {
    if (error instanceof Skip) return `skip ${oneLine(error.message)}`;
    if (error instanceof Crash) return `crash ${oneLine(error.message)}`;
    return `${isRejection(error) ? `reject type=${lineage(error)}` : "crash"} ${oneLine(error)}`;
  }
}

function report(operation, result) {
  if (result === null || result === undefined || result === false || result instanceof Error) {
    return `reject type=${result ? "returned-Error" : result} returned ${oneLine(result)}`;
  }
  if (typeof result === "string") {
    if (/\p{Surrogate}/u.test(result)) return "crash returned a string that is not Unicode";
  } else if (Array.isArray(result)) {
    const index = result.findIndex((item) => !Number.isInteger(item) || item < 0 || item > 255);
    if (index >= 0) return `crash returned an array that holds ${oneLine(result[index])}, which is not a byte`;
  } else if (!(result instanceof Uint8Array || result instanceof ArrayBuffer)) {
    return `crash returned ${result.constructor?.name ?? typeof result}, not bytes or a string`;
  }
  const earlier = lastResults.get(operation);
  const [hex, reused] = [hexOf(result), earlier && earlier.hex !== (hexOf(earlier.result) || earlier.hex)];
  if (typeof result !== "string") lastResults.set(operation, { result, hex });
  const type = typeof result === "string" ? "string" : lineage(result)[0];
  return `ok ${hex || "-"} type=${type}${reused ? " reused=yes" : ""}`;
}

function hexOf(result) {
  return result.byteLength === 0 ? "" : Buffer.from(result).toString("hex"); // a detached buffer has no bytes
}

/** The names of a value's class and its bases. */
function lineage(value) {
  const names = [];
  for (let kind = Object(value).constructor; kind; kind = Object.getPrototypeOf(kind)) names.push(kind.name);
  return names.filter((name) => /^[\w$]+$/.test(name ?? ""));
}

// Libraries throw TypeError and RangeError on purpose too, so only the engine's own wording marks a crash.
const ENGINE_FAULT = new RegExp(
  "^Cannot (read|set|mix|destructure|convert undefined)|is not (a function|a constructor|iterable)" +
    "|^Assignment to constant|^Maximum call stack|^Invalid (typed array|array|array buffer|string) length",
);

function isRejection(error) {
  return rejectsWith ? lineage(error).some((name) => rejectsWith.includes(name)) : !isBrokenCode(error);
}

function isBrokenCode(error) {
  if (error instanceof ReferenceError || error?.code === "ERR_INVALID_ARG_TYPE") return true;
  return (error instanceof TypeError || error instanceof RangeError) && ENGINE_FAULT.test(error.message);
}

function oneLine(value) {
  return String(value).slice(0, 300).replace(/\s+/g, " ");
}

function send(line) {
  const bytes = Buffer.from(`${line}\n`);
  for (let sent = 0; sent < bytes.length; ) sent += writeSync(1, bytes, sent);
}
