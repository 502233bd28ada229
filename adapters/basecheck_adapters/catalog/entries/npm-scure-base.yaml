name: npm-scure-base
version: 2.4.0
language: JavaScript
homepage: https://github.com/paulmillr/scure-base
install:
  from: npm
  package: "@scure/base"
specs:
  base64:
    stream: node shim.mjs base64
    call: base64.encode, base64.decode
  base64url:
    stream: node shim.mjs base64url
    call: base64url.encode, base64url.decode
  base64url-nopad:
    stream: node shim.mjs base64urlnopad
    call: base64urlnopad.encode, base64urlnopad.decode
  base32:
    stream: node shim.mjs base32
    call: base32.encode, base32.decode
  base32hex:
    stream: node shim.mjs base32hex
    call: base32hex.encode, base32hex.decode
  base16:
    stream: node shim.mjs base16
    call: base16.encode, base16.decode
promises:
  base16:
    fold-case: no
    source: its README's table of codecs
    summary: Its manual says that its base16 is upper case.
reproducer:
  imports: import { {codec} } from "@scure/base";
  encode: '{codec}.encode({bytes})'
  decode: '{codec}.decode({string})'
  specs:
    base64: base64
    base64url: base64url
    base64url-nopad: base64urlnopad
    base32: base32
    base32hex: base32hex
    base16: base16
