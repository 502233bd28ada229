import { asText, serve } from "./protocol.mjs";
import { StringDecoder } from "node:string_decoder";

const encoding = { base64: "base64", "base64url-nopad": "base64url", base16: "hex" }[process.argv[2]];

await serve(process.versions.node, {
  encode: (data) => Buffer.from(data.buffer, data.byteOffset, data.length).toString(encoding),
  decode: (text) => Buffer.from(asText(text), encoding),
  // Node calls it a decoder because it makes strings. It is what a stream's setEncoding uses.
  "encode-chunks": (pieces) => {
    const encoder = new StringDecoder(encoding);
    return pieces.map((piece) => encoder.write(piece)).join("") + encoder.end();
  },
});
