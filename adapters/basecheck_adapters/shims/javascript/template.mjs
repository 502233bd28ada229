// Connects your @SPEC@ codec to basecheck.
// Return a string or bytes. To reject the input, throw, or return null or false.
import { Skip, asText, serve } from "./protocol.mjs";
// EDIT: import * as library from "../index.js";

function encode(data) {
  // EDIT: return library.encode(data);
  throw new Skip("setup: encode in shim.mjs does not call your library yet");
}

function decode(text) {
  // EDIT: return library.decode(asText(text));
  throw new Skip("setup: decode in shim.mjs does not call your library yet");
}

await serve("", { encode, decode });
