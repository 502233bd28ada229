import { asText, serve, versionOf } from "./protocol.mjs";
import base32 from "hi-base32";

await serve(versionOf("hi-base32"), {
  encode: (data) => base32.encode(data),
  decode: (text) => base32.decode.asBytes(asText(text)),
});
