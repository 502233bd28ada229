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
    call: Base64.fromUint8Array, Base64.toUint8Array
  base64url-nopad:
    stream: node shim.mjs base64url-nopad
    call: Base64.fromUint8Array(data, true), Base64.toUint8Array
promises:
  base64:
    aliases: {"-": "+", "_": "/"}
    read-padding: optional
    ignore: " \t\n\v\f\r"
    open: [mixed-aliases]
    rejects: no
    source: its README, on the variants and on what isValid takes
    summary: Its manual says that it takes both alphabets, whitespace, and text with or without padding.
  base64url-nopad:
    aliases: {"+": "-", "/": "_"}
    read-padding: optional
    ignore: " \t\n\v\f\r"
    open: [mixed-aliases]
    rejects: no
    source: its README, on the variants and on what isValid takes
    summary: Its manual says that it takes both alphabets, whitespace, and text with or without padding.
reproducer:
  imports: import { Base64 } from "js-base64";
  encode: Base64.fromUint8Array({bytes})
  decode: Base64.toUint8Array({string})
  specs:
    base64url-nopad:
      encode: Base64.fromUint8Array({bytes}, true)
