#include "protocol.h"

/* Declared here so that the shared library is enough, without its development package. */
void mbedtls_version_get_string(char *version);
int mbedtls_base64_encode(unsigned char *text, size_t capacity, size_t *written, const unsigned char *data, size_t size);
int mbedtls_base64_decode(unsigned char *data, size_t capacity, size_t *written, const unsigned char *text, size_t size);
enum { BUFFER_TOO_SMALL = -0x2a };

typedef int codec(unsigned char *, size_t, size_t *, const unsigned char *, size_t);

/* A call with no room is the size function. */
static bc_answer convert(codec *function, const bc_request *request) {
    size_t size, capacity = 0;
    int error = function(NULL, 0, &capacity, request->input, request->size);
    if (!error || error == BUFFER_TOO_SMALL) {
        unsigned char *output = bc_bounded_output(&capacity);
        error = function(output, capacity, &size, request->input, request->size);
        if (!error) return bc_ok(output, size);
    }
    return bc_reject(error == BUFFER_TOO_SMALL ? "returned BUFFER_TOO_SMALL" : "returned INVALID_CHARACTER");
}

static bc_answer encode(const bc_request *request) { return convert(mbedtls_base64_encode, request); }
static bc_answer decode(const bc_request *request) { return convert(mbedtls_base64_decode, request); }

static const bc_operation operations[] = {{"encode", encode}, {"decode", decode}, {NULL, NULL}};

int main(void) {
    char version[32];
    mbedtls_version_get_string(version);
    return bc_serve(version, operations);
}
