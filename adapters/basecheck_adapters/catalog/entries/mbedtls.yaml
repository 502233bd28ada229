name: mbedtls
version: 2.28.3
language: C
homepage: https://github.com/Mbed-TLS/mbedtls
install:
  from: system-library
  package: libmbedcrypto7
  provides: mbedcrypto
specs:
  base64-mime:
    stream: ./shim
    call: mbedtls_base64_encode, mbedtls_base64_decode
reproducer:
  imports: |
    int mbedtls_base64_encode(unsigned char *, size_t, size_t *, const unsigned char *, size_t);
    int mbedtls_base64_decode(unsigned char *, size_t, size_t *, const unsigned char *, size_t);
  encode: |
    size_t size = 0;
    mbedtls_base64_encode(NULL, 0, &size, {bytes}, {size});
    unsigned char *text = malloc(size + 1);
    if (mbedtls_base64_encode(text, size, &size, {bytes}, {size})) text = NULL;
    show(text, size);
  decode: |
    size_t size = 0;
    mbedtls_base64_decode(NULL, 0, &size, {bytes}, {size});
    unsigned char *data = malloc(size + 1);
    if (mbedtls_base64_decode(data, size, &size, {bytes}, {size})) data = NULL;
    show(data, size);
