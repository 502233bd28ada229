name: npm-ascii85
version: 1.0.2
language: JavaScript
homepage: https://github.com/huandu/node-ascii85
install:
  from: npm
  package: ascii85
specs:
  z85:
    stream: node shim.mjs
    call: ZeroMQ.encode, ZeroMQ.decode
promises:
  z85:
    foreign: ignore
    rejects: no
    source: its README, on decode and on the ZeroMQ codec
    summary: Its manual says that invalid characters are discarded.
reproducer:
  imports: import ascii85 from "ascii85";
  encode: ascii85.ZeroMQ.encode({bytes})
  decode: ascii85.ZeroMQ.decode({input})
