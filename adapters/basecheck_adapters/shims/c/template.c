/* Connects your @SPEC@ codec to basecheck. Add your sources or library to `build` in basecheck.yaml.
 *
 * Get the output buffer from the library's own size function, so that an overrun shows:
 *   bc_bounded_output(&capacity)  if the function takes a capacity
 *   bc_output(size)               if it does not
 *   bc_exact_output(size)         if the size is promised to be exact
 * With no size function, use request->output and request->capacity.
 * The input has no NUL after it. For a function that takes a C string, use bc_string(request).
 * bc_ok makes a copy, so in C++ this will do: return bc_ok(text.data(), text.size()); */
#include "protocol.h"
/* EDIT: #include "../library.h" */

static bc_answer encode(const bc_request *request) {
    /* EDIT:
     * char *text = (char *)bc_output(library_encoded_size(request->size));
     * long size = library_encode(text, request->input, request->size);
     * return size < 0 ? bc_reject("returned an error") : bc_ok(text, size); */
    (void)request;
    return bc_skip("setup: encode in shim.c does not call your library yet");
}

static bc_answer decode(const bc_request *request) {
    /* EDIT:
     * size_t capacity = library_decoded_size(request->size);
     * unsigned char *data = bc_bounded_output(&capacity);
     * long size = library_decode(data, capacity, request->input, request->size);
     * return size < 0 ? bc_reject("returned an error") : bc_ok(data, size); */
    (void)request;
    return bc_skip("setup: decode in shim.c does not call your library yet");
}

/* For feed functions, add "encode-chunks" or "decode-chunks". Take one buffer from
 * bc_output(request->room). Feed request->pieces[i].bytes and .size for each i below request->piece_count,
 * as often as each needs, and then finish the stream. Gather all that comes out in request->output.
 * For size functions, add "encode-size" or "decode-size": return bc_size(library_encoded_size(request->length)); */
static const bc_operation operations[] = {{"encode", encode}, {"decode", decode}, {NULL, NULL}};

int main(void) { return bc_serve("", operations); }
