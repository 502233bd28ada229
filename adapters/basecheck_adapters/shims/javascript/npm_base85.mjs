import { asText, serve, versionOf } from "./protocol.mjs";
import base85 from "base85";

await serve(versionOf("base85"), {
  encode: (data) => base85.encode(data, "z85"),
  decode: (text) => base85.decode(text, "z85"),
  "decode-str": (text) => base85.decode(asText(text), "z85"),
});
