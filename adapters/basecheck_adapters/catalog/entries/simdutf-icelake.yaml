name: simdutf-icelake
version: 7.7.1
language: C++
homepage: https://github.com/simdutf/simdutf
install:
  from: crate-source
  package: simdutf
  release: 0.7.0
  provides: cpp/simdutf.cpp
  shim: simdutf
  processor: AVX-512 VBMI2
specs:
  base64-whatwg:
    stream: ./shim icelake base64-whatwg
    call: binary_to_base64, base64_to_binary
