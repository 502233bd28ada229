name: node-buffer
version: 20.20.2
language: JavaScript
homepage: https://nodejs.org/api/buffer.html
quick: true
install:
  from: interpreter
  package: node
specs:
  base64:
    stream: node node_buffer.mjs base64
    call: buffer.toString("base64"), Buffer.from(text, "base64")
  base64url-nopad:
    stream: node node_buffer.mjs base64url-nopad
    call: buffer.toString("base64url"), Buffer.from(text, "base64url")
  base16:
    stream: node node_buffer.mjs base16
    call: buffer.toString("hex"), Buffer.from(text, "hex")
promises:
  base64:
    aliases: {"-": "+", "_": "/"}
    ignore: " \t\n\v\f\r"
    open: [mixed-aliases]
    rejects: no
    source: Buffer's documentation of its encodings
    summary: Its manual says that whitespace is ignored, and that the URL-safe alphabet is accepted too.
  base64url-nopad:
    aliases: {"+": "-", "/": "_"}
    read-padding: optional
    open: [mixed-aliases]
    rejects: no
    source: Buffer's documentation of its encodings
    summary: Its manual says that ordinary Base64 is accepted too.
  base16:
    readings: {impossible-length: drop}
    rejects: no
    source: Buffer's documentation of its encodings
    summary: Its manual says that an odd last digit is dropped.
departures:
  # The promise does not cover it, since a few of its texts also end in a lone digit. That is a finding of its own.
  base64url-nopad/sibling-alphabet/also-alphabet-of-base64: Its manual says that ordinary Base64 is accepted too.
  base16/foreign-character/stops: Its manual says that the data is cut short at the first character that is no hex digit.
reproducer:
  encode: Buffer.from({bytes}).toString({codec})
  decode: Buffer.from({string}, {codec})
  specs:
    base64: '"base64"'
    base64url-nopad: '"base64url"'
    base16: '"hex"'
