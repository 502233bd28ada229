#include "protocol.h"

/* Declared here so that the shared library is enough, without its development package. */
char *zmq_z85_encode(char *text, const unsigned char *data, size_t size);
unsigned char *zmq_z85_decode(unsigned char *data, const char *text);
void zmq_version(int *major, int *minor, int *patch);

/* It has no size functions. Its manual gives the sizes: five fourths and a NUL, and four fifths of strlen. */
static bc_answer encode(const bc_request *request) {
    char *text = zmq_z85_encode((char *)bc_output(request->size * 5 / 4 + 1), request->input, request->size);
    return text ? bc_ok(text, strlen(text)) : bc_reject("returned NULL");
}

static bc_answer decode(const bc_request *request) {
    const char *text = bc_string(request);
    size_t size = strlen(text) * 4 / 5;
    unsigned char *data = zmq_z85_decode(bc_output(size), text);
    return data ? bc_ok(data, size) : bc_reject("returned NULL");
}

int main(void) {
    int major, minor, patch;
    char version[40];
    zmq_version(&major, &minor, &patch);
    snprintf(version, sizeof version, "%d.%d.%d", major, minor, patch);
    return bc_serve(version, (bc_operation[]){{"encode", encode}, {"decode", decode}, {NULL, NULL}});
}
