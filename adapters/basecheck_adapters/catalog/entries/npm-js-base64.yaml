name: npm-js-base64
version: 3.9.10
language: JavaScript
homepage: https://github.com/dankogai/js-base64
install:
  from: npm
  package: js-base64
specs:
  base64:
    stream: node shim.mjs base64
  base64url-nopad:
    stream: node shim.mjs base64url-nopad
departures:
  base64/sibling-alphabet: Its manual says that decoding accepts both alphabets.
  base64url-nopad/sibling-alphabet: Its manual says that decoding accepts both alphabets.
reproducer:
  imports: import { Base64 } from "js-base64";
  encode: Base64.fromUint8Array({bytes})
  decode: Base64.toUint8Array({string})
  specs:
    base64url-nopad:
      encode: Base64.fromUint8Array({bytes}, true)
