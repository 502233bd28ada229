name: glib
version: 2.74.6
language: C
homepage: https://gitlab.gnome.org/GNOME/glib
install:
  from: system-library
  package: libglib2.0-0
  provides: glib-2.0
specs:
  base64-mime:
    stream: ./shim base64-mime
    call: g_base64_encode_step with break_lines, g_base64_decode
  base64:
    stream: ./shim base64
    call: g_base64_encode, g_base64_decode
unclaimed:
  base64: Its manual cites RFC 1421 and MIME, not RFC 4648.
departures:
  base64-mime/foreign-character/end-at-nul: Its manual says that the text is a C string, so a NUL ends it.
reproducer:
  imports: |
    size_t g_base64_encode_step(const unsigned char *, size_t, int, char *, int *, int *);
    size_t g_base64_encode_close(int, char *, int *, int *);
    unsigned char *g_base64_decode(const char *, size_t *);
  encode: |
    char *text = malloc(2 * {size} + 16);
    int state = 0, saved = 0, size = g_base64_encode_step({bytes}, {size}, 1, text, &state, &saved);
    show(text, size + g_base64_encode_close(1, text + size, &state, &saved));
  decode: |
    size_t size;
    unsigned char *data = g_base64_decode({string}, &size);
    show(data, size);
  specs:
    base64:
      imports: |
        char *g_base64_encode(const unsigned char *, size_t);
        unsigned char *g_base64_decode(const char *, size_t *);
      encode: |
        char *text = g_base64_encode({bytes}, {size});
        show(text, strlen(text));
