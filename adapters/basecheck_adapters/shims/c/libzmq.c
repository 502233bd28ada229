#include "protocol.h"

/* Declared here so that the shared library is enough, without its development package. */
char *zmq_z85_encode(char *text, const unsigned char *data, size_t size);
unsigned char *zmq_z85_decode(unsigned char *data, const char *text);
void zmq_version(int *major, int *minor, int *patch);

static bc_answer encode(const bc_request *request) {
    char *text = zmq_z85_encode((char *)request->output, request->input, request->size);
    return text ? bc_ok(text, strlen(text)) : bc_reject("returned NULL");
}

static bc_answer decode(const bc_request *request) {
    const char *text = (const char *)request->input;
    /* It returns no size: its manual gives that as four fifths of strlen. */
    unsigned char *data = zmq_z85_decode(request->output, text);
    return data ? bc_ok(data, strlen(text) * 4 / 5) : bc_reject("returned NULL");
}

int main(void) {
    int major, minor, patch;
    char version[40];
    zmq_version(&major, &minor, &patch);
    snprintf(version, sizeof version, "%d.%d.%d", major, minor, patch);
    return bc_serve(version, (bc_operation[]){{"encode", encode}, {"decode", decode}, {NULL, NULL}});
}
