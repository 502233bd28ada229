name: simdutf-haswell
version: 7.7.1
language: C++
homepage: https://github.com/simdutf/simdutf
install:
  from: crate-source
  package: simdutf
  release: 0.7.0
  provides: cpp/simdutf.cpp
  shim: simdutf
  processor: AVX2 and BMI2
specs:
  base64-whatwg:
    stream: ./shim haswell base64-whatwg
    call: binary_to_base64, base64_to_binary
  base64url-nopad:
    stream: ./shim haswell base64url-nopad safe
    call: binary_to_base64, base64_to_binary_safe, with base64_url
promises:
  base64url-nopad:
    ignore: "\t\n\f\r "
    read-padding: optional
    readings: {spare-bits: discard}
    source: the comment on base64_to_binary_safe in simdutf.h
    summary: Its manual says that ASCII whitespace is ignored, and that padding is optional.
