#include "protocol.h"

/* Declared here so that the shared library is enough, without its development package. */
char *g_base64_encode(const unsigned char *data, size_t size);
unsigned char *g_base64_decode(const char *text, size_t *size);
size_t g_base64_encode_step(const unsigned char *data, size_t size, int break_lines, char *text, int *state,
                            int *saved);
size_t g_base64_encode_close(int break_lines, char *text, int *state, int *saved);
size_t g_base64_decode_step(const char *text, size_t size, unsigned char *data, int *state, unsigned *saved);
void g_free(void *memory);
extern const unsigned glib_major_version, glib_minor_version, glib_micro_version;

static int break_lines;

static bc_answer encode_one_line(const bc_request *request) {
    char *text = g_base64_encode(request->input, request->size);
    bc_answer answer = bc_ok(text, strlen(text));
    g_free(text);
    return answer;
}

static bc_answer decode(const bc_request *request) {
    size_t size;
    unsigned char *data = g_base64_decode(bc_string(request), &size);
    bc_answer answer = data ? bc_ok(data, size) : bc_reject("returned NULL");
    g_free(data);
    return answer;
}

/* The sizes of the steps' buffers are from its manual. */
static bc_answer encode_pieces(const bc_piece *pieces, size_t count, unsigned char *output) {
    size_t size = 0, written;
    int state = 0, saved = 0;
    for (const bc_piece *piece = pieces; piece < pieces + count; piece++, size += written) {
        size_t room = (piece->size / 3 + 1) * 4 + 4;
        char *text = (char *)bc_output(break_lines ? room + room / 76 + 1 : room);
        written = g_base64_encode_step(piece->bytes, piece->size, break_lines, text, &state, &saved);
        memcpy(output + size, text, written);
    }
    char *text = (char *)bc_output(break_lines ? 5 : 4);
    written = g_base64_encode_close(break_lines, text, &state, &saved);
    memcpy(output + size, text, written);
    return bc_ok(output, size + written);
}

/* Only the steps can break lines. */
static bc_answer encode_lines(const bc_request *request) {
    return encode_pieces(&(bc_piece){request->input, request->size}, 1, request->output);
}

static bc_answer encode_chunks(const bc_request *request) {
    return encode_pieces(request->pieces, request->piece_count, request->output);
}

static bc_answer decode_chunks(const bc_request *request) {
    size_t size = 0;
    int state = 0;
    unsigned saved = 0;
    for (const bc_piece *piece = request->pieces; piece < request->pieces + request->piece_count; piece++) {
        unsigned char *data = bc_output(piece->size / 4 * 3 + 3);
        size_t written = g_base64_decode_step((const char *)piece->bytes, piece->size, data, &state, &saved);
        memcpy(request->output + size, data, written);
        size += written;
    }
    return bc_ok(request->output, size);
}

static const bc_operation one_line[] = {
    {"encode", encode_one_line}, {"decode", decode}, {"encode-chunks", encode_chunks}, {"decode-chunks", decode_chunks},
    {NULL, NULL}};
static const bc_operation mime[] = {
    {"encode", encode_lines}, {"decode", decode}, {"encode-chunks", encode_chunks}, {"decode-chunks", decode_chunks},
    {NULL, NULL}};

int main(int count, char **arguments) {
    char version[40];
    snprintf(version, sizeof version, "%u.%u.%u", glib_major_version, glib_minor_version, glib_micro_version);
    break_lines = count > 1 && !strcmp(arguments[1], "base64-mime");
    return bc_serve(version, break_lines ? mime : one_line);
}
