name: crate-base64-0-21
version: 0.21.0
language: Rust
homepage: https://github.com/marshallpierce/rust-base64
install:
  from: crates
  package: base64
  shim: crate-base64
specs:
  base64:
    stream: ./shim base64
