#include "protocol.h"

#include "simdutf.h"

static simdutf::base64_options options;

static bc_answer refusal(simdutf::error_code error) {
    char message[32];
    snprintf(message, sizeof message, "returned error code %d", (int)error);
    return bc_reject(message);
}

static bc_answer encode(const bc_request *request) {
    char *text = (char *)bc_exact_output(simdutf::base64_length_from_binary(request->size, options));
    return bc_ok(text, simdutf::binary_to_base64((const char *)request->input, request->size, text, options));
}

static bc_answer decode(const bc_request *request) {
    const char *text = (const char *)request->input;
    char *data = (char *)bc_output(simdutf::maximal_binary_length_from_base64(text, request->size));
    simdutf::result result = simdutf::base64_to_binary(text, request->size, data, options);
    return result.error ? refusal(result.error) : bc_ok(data, result.count);
}

static bc_answer decode_safe(const bc_request *request) {
    const char *text = (const char *)request->input;
    size_t size = simdutf::maximal_binary_length_from_base64(text, request->size);
    char *data = (char *)bc_bounded_output(&size);
    simdutf::result result = simdutf::base64_to_binary_safe(text, request->size, data, size, options);
    return result.error ? refusal(result.error) : bc_ok(data, size);
}

/* It has no way to refuse a size, and no buffer is as long as 2^57 bytes. */
static bc_answer encode_size(const bc_request *request) {
    if ((unsigned long long)request->length >> 57) return bc_skip("no buffer can be so long");
    return bc_size(simdutf::base64_length_from_binary(request->length, options));
}

/* The arguments are a kernel, a spec, and "safe" for the decoder that takes a capacity.
 * SIMDUTF_FORCE_IMPLEMENTATION would choose a kernel too, but without checking the processor. */
int main(int count, char **arguments) {
    if (count < 3) return EXIT_FAILURE;
    const simdutf::implementation *kernel = simdutf::get_available_implementations()[arguments[1]];
    if (!kernel || !kernel->supported_by_runtime_system()) {
        printf("basecheck error simdutf has no kernel %s for this processor\n", arguments[1]);
        return EXIT_SUCCESS;
    }
    simdutf::get_active_implementation() = kernel;
    options = strcmp(arguments[2], "base64url-nopad") ? simdutf::base64_default : simdutf::base64_url;
    const bc_operation operations[] = {
        {"encode", encode}, {"decode", count > 3 ? decode_safe : decode}, {"encode-size", encode_size}, {NULL, NULL}};
    return bc_serve(SIMDUTF_VERSION, operations);
}
