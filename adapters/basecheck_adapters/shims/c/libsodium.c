#include "protocol.h"

/* Declared here so that the shared library is enough, without its development package. */
int sodium_init(void);
const char *sodium_version_string(void);
size_t sodium_base64_encoded_len(size_t size, int variant);
char *sodium_bin2base64(char *text, size_t capacity, const unsigned char *data, size_t size, int variant);
int sodium_base642bin(unsigned char *data, size_t capacity, const unsigned char *text, size_t size,
                      const char *ignored, size_t *written, const char **end, int variant);
char *sodium_bin2hex(char *text, size_t capacity, const unsigned char *data, size_t size);
int sodium_hex2bin(unsigned char *data, size_t capacity, const unsigned char *text, size_t size,
                   const char *ignored, size_t *written, const char **end);
enum { ORIGINAL = 1, URLSAFE = 5, URLSAFE_NO_PADDING = 7 };

static int variant;

/* The encoders have no way to refuse: too small a buffer is a misuse, on which they abort. */
static bc_answer encode(const bc_request *request) {
    size_t capacity = sodium_base64_encoded_len(request->size, variant);
    char *text = sodium_bin2base64((char *)bc_output(capacity), capacity, request->input, request->size, variant);
    return bc_ok(text, strlen(text));
}

static bc_answer encode_hex(const bc_request *request) {
    size_t capacity = 2 * request->size + 1;
    char *text = sodium_bin2hex((char *)bc_output(capacity), capacity, request->input, request->size);
    return bc_ok(text, strlen(text));
}

/* The decoders have no size functions. A character holds six bits, or four. */
static bc_answer decode(const bc_request *request) {
    size_t size, capacity = request->size * 3 / 4;
    unsigned char *data = bc_bounded_output(&capacity);
    int failed = sodium_base642bin(data, capacity, request->input, request->size, NULL, &size, NULL, variant);
    return failed ? bc_reject("returned -1") : bc_ok(data, size);
}

static bc_answer decode_hex(const bc_request *request) {
    size_t size, capacity = request->size / 2;
    unsigned char *data = bc_bounded_output(&capacity);
    int failed = sodium_hex2bin(data, capacity, request->input, request->size, NULL, &size, NULL);
    return failed ? bc_reject("returned -1") : bc_ok(data, size);
}

/* It has no way to refuse a size, and no buffer is as long as 2^57 bytes. */
static bc_answer encode_size(const bc_request *request) {
    if ((unsigned long long)request->length >> 57) return bc_skip("no buffer can be so long");
    return bc_size(sodium_base64_encoded_len(request->length, variant));
}

static const bc_operation base64[] = {
    {"encode", encode}, {"decode", decode}, {"encode-size", encode_size}, {NULL, NULL}};
static const bc_operation hex[] = {{"encode", encode_hex}, {"decode", decode_hex}, {NULL, NULL}};

int main(int count, char **arguments) {
    if (count < 2 || sodium_init() < 0) return EXIT_FAILURE;
    const char *name = arguments[1];
    variant = !strcmp(name, "base64url") ? URLSAFE : !strcmp(name, "base64url-nopad") ? URLSAFE_NO_PADDING : ORIGINAL;
    return bc_serve(sodium_version_string(), strcmp(name, "base16") ? base64 : hex);
}
