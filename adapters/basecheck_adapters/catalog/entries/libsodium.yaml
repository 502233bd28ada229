name: libsodium
version: 1.0.18
language: C
homepage: https://github.com/jedisct1/libsodium
install:
  from: system-library
  package: libsodium23
  provides: sodium
specs:
  base64:
    stream: ./shim base64
    call: sodium_bin2base64, sodium_base642bin, as ORIGINAL
  base64url:
    stream: ./shim base64url
    call: sodium_bin2base64, sodium_base642bin, as URLSAFE
  base64url-nopad:
    stream: ./shim base64url-nopad
    call: sodium_bin2base64, sodium_base642bin, as URLSAFE_NO_PADDING
  base16:
    stream: ./shim base16
    call: sodium_bin2hex, sodium_hex2bin
reproducer:
  imports: |
    char *sodium_bin2base64(char *, size_t, const unsigned char *, size_t, int);
    int sodium_base642bin(unsigned char *, size_t, const char *, size_t, const char *, size_t *, const char **, int);
  encode: |
    size_t room = 2 * {size} + 5;
    char *text = sodium_bin2base64(malloc(room), room, {bytes}, {size}, {codec});
    show(text, strlen(text));
  decode: |
    size_t size = {size} * 3 / 4;
    unsigned char *data = malloc(size + 1);
    if (sodium_base642bin(data, size, {string}, {size}, NULL, &size, NULL, {codec})) data = NULL;
    show(data, size);
  specs:
    base64: 1 /* ORIGINAL */
    base64url: 5 /* URLSAFE */
    base64url-nopad: 7 /* URLSAFE_NO_PADDING */
    base16:
      imports: |
        char *sodium_bin2hex(char *, size_t, const unsigned char *, size_t);
        int sodium_hex2bin(unsigned char *, size_t, const char *, size_t, const char *, size_t *, const char **);
      encode: show(sodium_bin2hex(malloc(2 * {size} + 1), 2 * {size} + 1, {bytes}, {size}), 2 * {size});
      decode: |
        size_t size = {size} / 2;
        unsigned char *data = malloc(size + 1);
        if (sodium_hex2bin(data, size, {string}, {size}, NULL, &size, NULL)) data = NULL;
        show(data, size);
