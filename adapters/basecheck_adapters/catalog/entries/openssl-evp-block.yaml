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
    call: EVP_EncodeBlock, EVP_DecodeBlock
departures:
  base64/groups/pads-as-zeros: Its manual says that every four characters give three bytes, filled up with zeros.
  base64/line-break/decode-accepts-invalid: Its manual says that line breaks at the end are trimmed.
  base64/whitespace/decode-accepts-invalid: Its manual says that whitespace at either end is trimmed.
  base64/sibling-alphabet/decode-accepts-invalid: Its manual says that EOF characters at the end are trimmed, and its source counts - as one.
reproducer:
  imports: '#include <openssl/evp.h>'
  encode: |
    unsigned char *text = malloc(2 * {size} + 5);
    show(text, EVP_EncodeBlock(text, {bytes}, {size}));
  decode: |
    unsigned char *data = malloc({size} + 1);
    show(data, EVP_DecodeBlock(data, {bytes}, {size}));
