import { asText, serve, versionOf } from "./protocol.mjs";
import base64 from "base-64";

// Data is a string with one byte in each character.
await serve(versionOf("base-64"), {
  encode: (data) => base64.encode(data.toString("latin1")),
  decode: (text) => Array.from(base64.decode(asText(text)), (character) => character.codePointAt(0)),
});
