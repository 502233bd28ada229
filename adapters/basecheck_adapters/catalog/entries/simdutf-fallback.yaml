name: simdutf-fallback
version: 7.7.1
language: C++
homepage: https://github.com/simdutf/simdutf
install:
  from: crate-source
  package: simdutf
  release: 0.7.0
  provides: cpp/simdutf.cpp
  shim: simdutf
specs:
  base64-whatwg:
    stream: ./shim fallback base64-whatwg
    call: binary_to_base64, base64_to_binary
