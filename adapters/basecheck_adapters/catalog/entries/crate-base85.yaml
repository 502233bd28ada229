name: crate-base85
version: 2.0.0
language: Rust
homepage: https://github.com/darkwyrm/base85
install:
  from: crates
  package: base85
specs:
  b85:
    stream: ./shim
    call: base85::encode, decode
promises:
  b85:
    ignore: "\t\n\r "
    rejects: no
    source: the description in the crate's README and documentation
    summary: Its manual says that whitespace is ignored.
reproducer:
  encode: base85::encode({bytes})
  decode: base85::decode({string}).expect("rejected")
