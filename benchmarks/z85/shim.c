/* The same encoder behind the shim that `basecheck init` writes. */
#include "protocol.h"

#include "codec.h"

static bc_answer encode(const bc_request *request) {
    if (request->size % 4) return bc_reject("the length does not divide by 4");
    char *text = (char *)bc_output(request->size / 4 * 5);
    z85_encode(text, request->input, request->size / 4);
    return bc_ok(text, request->size / 4 * 5);
}

int main(void) { return bc_serve("", (bc_operation[]){{"encode", encode}, {NULL, NULL}}); }
