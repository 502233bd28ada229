/* Connects your @SPEC@ codec to basecheck. Add your sources or library to `build` in basecheck.yaml. */
#include "protocol.h"
/* EDIT: #include "../library.h" */

static bc_answer encode(const bc_request *request) {
    /* EDIT:
     * long size = library_encode(request->output, request->capacity, request->input, request->size);
     * return size < 0 ? bc_reject("returned an error") : bc_ok(request->output, size); */
    (void)request;
    return bc_skip("setup: encode in shim.c does not call your library yet");
}

static bc_answer decode(const bc_request *request) {
    /* EDIT:
     * long size = library_decode(request->output, request->capacity, request->input, request->size);
     * return size < 0 ? bc_reject("returned an error") : bc_ok(request->output, size); */
    (void)request;
    return bc_skip("setup: decode in shim.c does not call your library yet");
}

int main(void) {
    return bc_serve("", (bc_operation[]){{"encode", encode}, {"decode", decode}, {NULL, NULL}});
}
