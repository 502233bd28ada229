/* Base16 in two alphabets. The variable FAULT plants one fault. */
#include "protocol.h"

/* Like assembly, or a library that was built without the sanitizer. */
#define UNSEEN __attribute__((noinline, no_sanitize("address", "undefined")))
UNSEEN static unsigned char peek(const unsigned char *at) { return *(const volatile unsigned char *)at; }

static const char *fault = "";
static int is(const char *name) { return !strcmp(fault, name); }

static const char *digits_for(const bc_request *request) {
    static char table[16];
    const char *digits = strcmp(request->spec, "base16") ? "KLMNOPQRSTUVWXYZ" : "0123456789ABCDEF";
    return is("TABLE") ? (const char *)memcpy(table, digits, 16) : digits;
}

static bc_answer encode(const bc_request *request) {
    const char *digits = digits_for(request);
    size_t size = request->size;
    unsigned char *text = bc_exact_output(2 * size + (is("INEXACT") && size > 20 ? 2 : 0));
    if (is("OVERREAD") && size % 16 == 12) peek(request->input + size);
    if (is("UNDERREAD") && size > 3) peek(request->input - 1);
    for (size_t i = 0; i < 2 * size; i++) text[i] = (unsigned char)digits[request->input[i / 2] >> (i % 2 ? 0 : 4) & 15];
    if (is("ALIGNMENT") && size == 32 && (size_t)request->input % 8) text[0] ^= 1;
    return bc_ok(text, 2 * size);
}

static bc_answer decode(const bc_request *request) {
    static void *volatile lost;
    static long calls;
    const char *digits = digits_for(request);
    if (is("LEAK") && (lost = malloc(40))) memset(lost, 1, 40);
    if (request->size % 2) return bc_reject("length");
    unsigned char *data = bc_output(request->size / 2 + 4);
    for (size_t i = 0; i < request->size; i++) {
        const char *found = (const char *)memchr(digits, request->input[i], 16);
        if (!found && is("RARE") && request->input[i] >= 0x80) lost = malloc(24);
        if (!found) return bc_reject("character");
        data[i / 2] = (unsigned char)((i % 2 ? data[i / 2] << 4 : 0) | (found - digits));
    }
    memset(data + request->size / 2, 0, is("BEYOND") || (is("HOT") && ++calls > 20000) ? 2 : 1);
    return bc_ok(data, is("HUGE") ? request->size / 2 % (1 << 20) : request->size / 2);
}

static bc_answer encode_size(const bc_request *request) {
    if (is("WRAP") || is("ALONE")) return bc_size((unsigned)(2 * request->length));
    return request->length > (size_t)-1 / 2 ? bc_reject("too long") : bc_size(2 * request->length);
}

static const bc_operation operations[] = {
    {"encode", encode}, {"decode", decode}, {"encode-size", encode_size}, {NULL, NULL}};

int main(void) {
    if (getenv("FAULT")) fault = getenv("FAULT");
    return bc_serve("", is("ALONE") ? operations + 1 : operations);
}
