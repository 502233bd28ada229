import { asText, serve, versionOf } from "./protocol.mjs";
import base64 from "base64-js";

await serve(versionOf("base64-js"), {
  encode: (data) => base64.fromByteArray(data),
  decode: (text) => base64.toByteArray(asText(text)),
});
