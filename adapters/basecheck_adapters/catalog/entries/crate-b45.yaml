name: crate-b45
version: 0.1.0
language: Rust
homepage: https://github.com/lostinc0de/b45
install:
  from: crates
  package: b45
specs:
  base45:
    stream: ./shim
    call: b45::encode_bytes, decode_to_bytes
  base45-draft04:
    stream: ./shim
    call: b45::encode_bytes, decode_to_bytes
unclaimed:
  base45: Its manual cites the Internet-Draft, not RFC 9285.
reproducer:
  encode: b45::encode_bytes({bytes})
  decode: b45::decode_to_bytes({string}).expect("rejected")
