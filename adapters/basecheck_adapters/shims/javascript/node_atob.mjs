import { asText, serve } from "./protocol.mjs";

// Data is a string with one byte in each character.
await serve(process.versions.node, {
  encode: (data) => btoa(data.toString("latin1")),
  decode: (text) => Array.from(atob(asText(text)), (character) => character.codePointAt(0)),
});
