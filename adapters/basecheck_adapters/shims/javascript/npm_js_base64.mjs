import { asText, serve, versionOf } from "./protocol.mjs";
import { Base64 } from "js-base64";

const urlSafe = process.argv[2] === "base64url-nopad";

await serve(versionOf("js-base64"), {
  encode: (data) => Base64.fromUint8Array(data, urlSafe),
  decode: (text) => Base64.toUint8Array(asText(text)),
});
