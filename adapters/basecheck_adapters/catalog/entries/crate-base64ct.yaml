name: crate-base64ct
version: 1.8.3
language: Rust
homepage: https://github.com/RustCrypto/formats
install:
  from: crates
  package: base64ct
specs:
  base64:
    stream: ./shim base64
  base64url:
    stream: ./shim base64url
  base64url-nopad:
    stream: ./shim base64url-nopad
departures:
  base64/groups: Its manual says that its incremental Decoder refuses an empty text.
  base64url/groups: Its manual says that its incremental Decoder refuses an empty text.
  base64url-nopad/groups: Its manual says that its incremental Decoder refuses an empty text.
