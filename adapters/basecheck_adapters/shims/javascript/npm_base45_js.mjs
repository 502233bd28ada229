import { asText, serve, versionOf } from "./protocol.mjs";
import base45 from "base45-js";

await serve(versionOf("base45-js"), {
  encode: (data) => base45.encode(data),
  decode: (text) => base45.decode(asText(text)),
});
