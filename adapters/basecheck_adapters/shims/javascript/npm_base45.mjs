import { asText, serve, versionOf } from "./protocol.mjs";
import base45 from "base45";

await serve(versionOf("base45"), {
  encode: (data) => base45.encode(data),
  decode: (text) => base45.decode(asText(text)),
});
