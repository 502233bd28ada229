name: crate-zmq
version: 0.10.0
language: Rust
homepage: https://github.com/erickt/rust-zmq
install:
  from: crates
  package: zmq
  also-needs: [c++]  # it compiles its own copy of libzmq
specs:
  z85:
    stream: ./shim
    call: zmq::z85_encode, z85_decode
reproducer:
  encode: zmq::z85_encode({bytes}).expect("rejected")
  decode: zmq::z85_decode({string}).expect("rejected")
