import { asText, serve, versionOf } from "./protocol.mjs";
import * as rfc4648 from "rfc4648";

const codec = rfc4648[process.argv[2]];

await serve(versionOf("rfc4648"), {
  encode: (data) => codec.stringify(data),
  decode: (text) => codec.parse(asText(text)),
});
