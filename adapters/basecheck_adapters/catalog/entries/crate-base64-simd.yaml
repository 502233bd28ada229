name: crate-base64-simd
version: 0.8.0
language: Rust
homepage: https://github.com/Nugine/simd
install:
  from: crates
  package: base64-simd
specs:
  base64:
    stream: ./shim base64
    call: STANDARD.encode, STANDARD.decode
  base64url-nopad:
    stream: ./shim base64url-nopad
    call: URL_SAFE_NO_PAD.encode, URL_SAFE_NO_PAD.decode
  base64-whatwg:
    stream: ./shim base64-whatwg
    call: STANDARD.encode, forgiving_decode_to_vec, forgiving_decode
