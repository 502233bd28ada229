#include "protocol.h"

/* Declared here so that the shared library is enough, without its development package. */
typedef struct context context;
context *EVP_ENCODE_CTX_new(void);
void EVP_ENCODE_CTX_free(context *state);
int EVP_ENCODE_CTX_num(context *state);
int EVP_EncodeBlock(unsigned char *text, const unsigned char *data, int size);
int EVP_DecodeBlock(unsigned char *data, const unsigned char *text, int size);
void EVP_EncodeInit(context *state);
int EVP_EncodeUpdate(context *state, unsigned char *text, int *written, const unsigned char *data, int size);
void EVP_EncodeFinal(context *state, unsigned char *text, int *written);
void EVP_DecodeInit(context *state);
int EVP_DecodeUpdate(context *state, unsigned char *data, int *written, const unsigned char *text, int size);
int EVP_DecodeFinal(context *state, unsigned char *data, int *written);
unsigned OPENSSL_version_major(void), OPENSSL_version_minor(void), OPENSSL_version_patch(void);

/* It has no size functions, so all sizes are from its manual. */
static bc_answer encode_block(const bc_request *request) {
    unsigned char *text = bc_output((request->size + 2) / 3 * 4 + 1);
    return bc_ok(text, EVP_EncodeBlock(text, request->input, request->size));
}

static bc_answer decode_block(const bc_request *request) {
    unsigned char *data = bc_output(request->size / 4 * 3);
    int size = EVP_DecodeBlock(data, request->input, request->size);
    return size < 0 ? bc_reject("returned -1") : bc_ok(data, size);
}

static bc_answer encode_pieces(context *state, const bc_piece *pieces, size_t count, unsigned char *output) {
    size_t size = 0;
    int written;
    EVP_EncodeInit(state);
    for (const bc_piece *piece = pieces; piece < pieces + count; piece++, size += written) {
        unsigned char *text = bc_output((piece->size + EVP_ENCODE_CTX_num(state)) / 48 * 65 + 1);
        if (!EVP_EncodeUpdate(state, text, &written, piece->bytes, piece->size)) {
            return bc_reject("EVP_EncodeUpdate returned 0");
        }
        memcpy(output + size, text, written);
    }
    unsigned char *text = bc_output(66);
    EVP_EncodeFinal(state, text, &written);
    memcpy(output + size, text, written);
    return bc_ok(output, size + written);
}

static bc_answer decode_pieces(context *state, const bc_piece *pieces, size_t count, unsigned char *output) {
    size_t size = 0;
    int written;
    EVP_DecodeInit(state);
    for (const bc_piece *piece = pieces; piece < pieces + count; piece++, size += written) {
        unsigned char *data = bc_output((piece->size + EVP_ENCODE_CTX_num(state)) / 4 * 3);
        if (EVP_DecodeUpdate(state, data, &written, piece->bytes, piece->size) < 0) {
            return bc_reject("EVP_DecodeUpdate returned -1");
        }
        memcpy(output + size, data, written);
    }
    if (EVP_DecodeFinal(state, output + size, &written) < 0) return bc_reject("EVP_DecodeFinal returned -1");
    return bc_ok(output, size + written);
}

/* Each call has a context of its own, since threads may not share one. */
static bc_answer in_context(bc_answer (*steps)(context *, const bc_piece *, size_t, unsigned char *),
                            const bc_request *request) {
    context *state = bc_checked(EVP_ENCODE_CTX_new());
    bc_answer answer = request->pieces ? steps(state, request->pieces, request->piece_count, request->output)
                                       : steps(state, &(bc_piece){request->input, request->size}, 1, request->output);
    EVP_ENCODE_CTX_free(state);
    return answer;
}

static bc_answer encode(const bc_request *request) { return in_context(encode_pieces, request); }
static bc_answer decode(const bc_request *request) { return in_context(decode_pieces, request); }

static const bc_operation by_block[] = {{"encode", encode_block}, {"decode", decode_block}, {NULL, NULL}};
static const bc_operation by_update[] = {
    {"encode", encode}, {"decode", decode}, {"encode-chunks", encode}, {"decode-chunks", decode},
    {NULL, NULL}};

int main(int count, char **arguments) {
    char version[40];
    snprintf(version, sizeof version, "%u.%u.%u", OPENSSL_version_major(), OPENSSL_version_minor(),
             OPENSSL_version_patch());
    return bc_serve(version, count > 1 && !strcmp(arguments[1], "block") ? by_block : by_update);
}
