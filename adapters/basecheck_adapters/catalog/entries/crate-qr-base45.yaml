name: crate-qr-base45
version: 0.1.1
language: Rust
homepage: https://github.com/kookyleo/qr-base45
install:
  from: crates
  package: qr-base45
specs:
  base45:
    stream: ./shim
    call: qr_base45::encode, decode
  base45-draft04:
    stream: ./shim
    call: qr_base45::encode, decode
