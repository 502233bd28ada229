import { asText, serve, versionOf } from "./protocol.mjs";
import base85 from "@alttiri/base85";

await serve(versionOf("@alttiri/base85"), {
  encode: (data) => base85.encode(data, "z85"),
  decode: (text) => base85.decode(asText(text), "z85"),
});
