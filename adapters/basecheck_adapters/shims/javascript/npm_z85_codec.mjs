import { asText, serve, versionOf } from "./protocol.mjs";
import z85 from "z85-codec";

await serve(versionOf("z85-codec"), {
  encode: (data) => z85.encode(data),
  decode: (text) => z85.decode(asText(text)),
});
