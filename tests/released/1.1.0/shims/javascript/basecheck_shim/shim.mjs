// Connects your base45 codec to basecheck.
// Return a string or bytes. To reject the input, throw, or return null or false.
import { Skip, asText, pipeThrough, serve } from "./protocol.mjs";
// EDIT: import * as library from "../index.js";

function encode(data) {
  // EDIT: return library.encode(data);
  throw new Skip("setup: encode in shim.mjs does not call your library yet");
}

function decode(text) {
  // EDIT: return library.decode(asText(text));
  throw new Skip("setup: decode in shim.mjs does not call your library yet");
}

// For a Transform, add "encode-chunks" or "decode-chunks":
//   (pieces) => pipeThrough(new library.Decoder(), pieces)
// If the decoder takes both bytes and strings, give decode the bytes, and add "decode-str" with asText.
await serve("", { encode, decode });
