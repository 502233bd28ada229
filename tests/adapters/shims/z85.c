/* A Z85 codec and its shim, in C and C++. A -D flag plants one fault, on the line that names it. */
#include "protocol.h"

static const char DIGITS[] = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";
enum { NONE, NUL, UNDERFLOW, SMALL, CAPACITY, LEAK, TABLE, OVERREAD, SHIFT, SCRIBBLE, FORGETS, TINY };

static size_t text_size(size_t size) { return size / 4 * 5 + (FAULT != NUL); }

static size_t data_size(size_t size) {
    return FAULT == UNDERFLOW ? (size - 5) / 5 * 4 + 4 : size / 5 * 4 - (FAULT == SMALL && size == 10);
}

static int value_of(unsigned char character) {
    static const char known[128] = {0};
    volatile int index = character;
    if (FAULT == TABLE && known[index]) return -1; /* TABLE */
    const char *found = (const char *)memchr(DIGITS, character, 85);
    return found ? (int)(found - DIGITS) : -1;
}

static long z85_encode(char *text, const unsigned char *data, size_t size) {
    if (size % 4) return -1;
    for (size_t group = 0; group < size / 4; group++) {
        const unsigned char *at = data + 4 * group;
        unsigned value = FAULT == SHIFT ? (unsigned)(at[0] * (1 << 24)) : (unsigned)at[0] << 24; /* SHIFT */
        value |= (unsigned)(at[1] << 16 | at[2] << 8 | at[3]);
        for (int place = 4; place >= 0; place--, value /= 85) text[5 * group + place] = DIGITS[value % 85];
    }
    if (FAULT == SCRIBBLE && size) *(unsigned char *)data ^= 1;
    text[size / 4 * 5] = 0; /* NUL */
    return (long)(size / 4 * 5);
}

static long z85_decode(unsigned char *data, size_t capacity, const unsigned char *text, size_t size) {
    if (FAULT == OVERREAD && size == 5 && *(volatile const unsigned char *)(text + 5) == 1) return -1; /* OVERREAD */
    if (size % 5 || (FAULT != CAPACITY && capacity < size / 5 * 4)) return -1;
    for (size_t group = 0; group < size / 5; group++) {
        unsigned long long value = 0;
        for (int place = 0; place < 5; place++) {
            if (value_of(text[5 * group + place]) < 0) return -1;
            value = value * 85 + (unsigned)value_of(text[5 * group + place]);
        }
        static void *volatile message;
        if (FAULT == LEAK && value >> 32) message = malloc(9); /* LEAK */
        if (message) message = NULL;
        if (value >> 32) return -1;
        for (int place = 3; place >= 0; place--, value >>= 8) data[4 * group + place] = value & 255; /* CAPACITY */
    }
    return (long)(size / 5 * 4);
}

static bc_answer encode(const bc_request *request) {
    char *text = (char *)bc_output(text_size(request->size));
    return z85_encode(text, request->input, request->size) < 0 ? bc_reject("length") : bc_ok(text, strlen(text));
}

static bc_answer decode(const bc_request *request) {
    size_t capacity = data_size(request->size) - (FAULT == TINY && request->size == 2 && request->input[0] == '7');
    unsigned char *data = bc_bounded_output(&capacity);
    long size = z85_decode(data, capacity, request->input, request->size);
    return size < 0 ? bc_reject("invalid") : bc_ok(data, (size_t)size);
}

static bc_answer decode_chunks(const bc_request *request) {
    unsigned char group[5];
    size_t held = 0, size = 0;
    for (size_t piece = 0; piece < request->piece_count; piece++) {
        if (FAULT == FORGETS) held = 0;
        for (size_t at = 0; at < request->pieces[piece].size; at++) {
            group[held++] = request->pieces[piece].bytes[at];
            if (held < 5) continue;
            if (z85_decode(request->output + size, 4, group, 5) < 0) return bc_reject("invalid");
            held = 0, size += 4;
        }
    }
    return held ? bc_reject("length") : bc_ok(request->output, size);
}

static const bc_operation operations[] = {
    {"encode", encode}, {"decode", decode}, {"decode-chunks", decode_chunks}, {NULL, NULL}};

int main(void) { return bc_serve("", operations); }
