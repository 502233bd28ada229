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
  base64url-nopad:
    stream: node node_buffer.mjs base64url-nopad
  base16:
    stream: node node_buffer.mjs base16
departures:
  base64/line-break: Its manual says that spaces, tabs and newlines are ignored.
  base64/whitespace: Its manual says that spaces, tabs and newlines are ignored.
  base64/sibling-alphabet: Its manual says that the URL-safe alphabet is accepted too.
  base64url-nopad/sibling-alphabet: Its manual says that ordinary Base64 is accepted too.
  base16/line-break: Its manual says that the data may be cut short if the text is not all pairs of hex digits.
  base16/whitespace: Its manual says that the data may be cut short if the text is not all pairs of hex digits.
  base16/foreign-character: Its manual says that the data may be cut short if the text is not all pairs of hex digits.
reproducer:
  encode: Buffer.from({bytes}).toString({codec})
  decode: Buffer.from({string}, {codec})
  specs:
    base64: '"base64"'
    base64url-nopad: '"base64url"'
    base16: '"hex"'
