name: openssl-evp-update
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
    stream: ./shim update
    call: EVP_EncodeUpdate, EVP_DecodeUpdate, with their Init and Final
  base64-mime:
    stream: ./shim update
    call: EVP_EncodeUpdate, EVP_DecodeUpdate, with their Init and Final
promises:
  base64:
    wrap: 64
    line-ending: lf
    ignore: " \t\r\n"
    source: the manual page EVP_EncodeInit(3)
    summary: Its manual says that it writes lines of 64 characters, and ignores whitespace.
unclaimed:
  base64-mime: Its manual describes lines of 64 characters, and does not cite MIME.
reproducer:
  imports: '#include <openssl/evp.h>'
  encode: |
    EVP_ENCODE_CTX *state = EVP_ENCODE_CTX_new();
    unsigned char *output = malloc(2 * {size} + 66);
    int size = 0, more = 0, failed = 0;
    EVP_EncodeInit(state);
    failed = EVP_EncodeUpdate(state, output, &size, {bytes}, {size}) == 0;
    EVP_EncodeFinal(state, output + size, &more);
    show(output, failed ? -1 : size + more);
  decode: |
    EVP_ENCODE_CTX *state = EVP_ENCODE_CTX_new();
    unsigned char *output = malloc(2 * {size} + 66);
    int size = 0, more = 0, failed = 0;
    EVP_DecodeInit(state);
    failed = EVP_DecodeUpdate(state, output, &size, {bytes}, {size}) < 0;
    failed = failed || EVP_DecodeFinal(state, output + size, &more) < 0;
    show(output, failed ? -1 : size + more);
  encode-chunks: |
    EVP_ENCODE_CTX *state = EVP_ENCODE_CTX_new();
    unsigned char *output = malloc(2 * {size} + 66);
    int size = 0, more = 0, failed = 0;
    EVP_EncodeInit(state);
    for (int i = 0, at = 0; {pieces}[i] >= 0 && !failed; at += {pieces}[i++], size += more)
        failed = EVP_EncodeUpdate(state, output + size, &more, {bytes} + at, {pieces}[i]) == 0;
    EVP_EncodeFinal(state, output + size, &more);
    show(output, failed ? -1 : size + more);
  decode-chunks: |
    EVP_ENCODE_CTX *state = EVP_ENCODE_CTX_new();
    unsigned char *output = malloc(2 * {size} + 66);
    int size = 0, more = 0, failed = 0;
    EVP_DecodeInit(state);
    for (int i = 0, at = 0; {pieces}[i] >= 0 && !failed; at += {pieces}[i++], size += more)
        failed = EVP_DecodeUpdate(state, output + size, &more, {bytes} + at, {pieces}[i]) < 0;
    failed = failed || EVP_DecodeFinal(state, output + size, &more) < 0;
    show(output, failed ? -1 : size + more);
