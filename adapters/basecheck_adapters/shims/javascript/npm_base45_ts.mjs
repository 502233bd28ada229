import { asText, serve, versionOf } from "./protocol.mjs";
import * as base45 from "base45-ts";

await serve(versionOf("base45-ts"), {
  encode: (data) => base45.encode(data),
  decode: (text) => base45.decode(asText(text)),
});
