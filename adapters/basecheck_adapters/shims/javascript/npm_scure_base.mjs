import { asText, serve, versionOf } from "./protocol.mjs";
import * as scure from "@scure/base";

const coder = scure[process.argv[2]];

await serve(versionOf("@scure/base"), {
  encode: (data) => coder.encode(data),
  decode: (text) => coder.decode(asText(text)),
});
