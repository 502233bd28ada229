import { asText, serve, versionOf } from "./protocol.mjs";
import * as base45 from "@digitalbazaar/base45";

await serve(versionOf("@digitalbazaar/base45"), {
  encode: (data) => base45.encode(data),
  decode: (text) => base45.decode(asText(text)),
});
