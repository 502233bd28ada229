import { asText, serve, versionOf } from "./protocol.mjs";
import ascii85 from "ascii85";

await serve(versionOf("ascii85"), {
  encode: (data) => ascii85.ZeroMQ.encode(data),
  decode: (text) => ascii85.ZeroMQ.decode(text),
  "decode-str": (text) => ascii85.ZeroMQ.decode(asText(text)),
});
