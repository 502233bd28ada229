name: openssl-evp-block
version: 3.0.19
language: C
homepage: https://github.com/openssl/openssl
install:
  from: system-library
  package: libssl3
  provides: crypto
  shim: openssl-evp
specs:
  base64:
    stream: ./shim block
departures:
  base64/groups: Its manual says that every four characters give three bytes, filled up with zeros.
  base64/tail: Its manual says that every four characters give three bytes, filled up with zeros.
  base64/padding: Its manual says that every four characters give three bytes, filled up with zeros.
  base64/line-break: Its manual says that whitespace at either end is trimmed.
  base64/whitespace: Its manual says that whitespace at either end is trimmed.
reproducer:
  imports: '#include <openssl/evp.h>'
  encode: |
    unsigned char *text = malloc(2 * {size} + 5);
    show(text, EVP_EncodeBlock(text, {bytes}, {size}));
  decode: |
    unsigned char *data = malloc({size} + 1);
    show(data, EVP_DecodeBlock(data, {bytes}, {size}));
