/* The basecheck stream protocol, version 1, in C or C++. Include this first.
 * A fault in the library ends the process; basecheck records the crash and starts it again. */
#ifndef BASECHECK_PROTOCOL_H
#define BASECHECK_PROTOCOL_H

#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <pthread.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __cplusplus
#include <exception>
#include <new>
#endif

#include "buffers.h"
#include "pages.h"
#include "calls.h"

/* A sweep of every group spends much of its time in these two. So they neither branch nor call for each byte. */
static inline void bc_write_hex(FILE *replies, const unsigned char *bytes, size_t size) {
    unsigned char hex[8192];
    for (size_t done = 0, count; done < size; done += count) {
        count = size - done < sizeof hex / 2 ? size - done : sizeof hex / 2;
        for (size_t i = 0; i < count; i++) {
            hex[2 * i] = (unsigned char)"0123456789abcdef"[bytes[done + i] >> 4];
            hex[2 * i + 1] = (unsigned char)"0123456789abcdef"[bytes[done + i] & 15];
        }
        fwrite(hex, 2, count, replies);
    }
}

static inline void bc_read_hex(unsigned char *bytes, const char *hex, size_t size) {
    for (size_t i = 0; i < size; i++) {
        int high = hex[2 * i], low = hex[2 * i + 1];
        bytes[i] = (unsigned char)(((high & 15) + 9 * (high >> 6)) << 4 | ((low & 15) + 9 * (low >> 6)));
    }
}

static inline void bc_send(FILE *replies, const char *id, bc_answer answer) {
    fprintf(replies, "%s %s ", id, answer.word);
    if (answer.message) {
        fprintf(replies, "%.*s", (int)strcspn(answer.message, "\r\n"), answer.message);
    } else if (answer.size == 0) {
        putc('-', replies);
    }
    bc_write_hex(replies, (const unsigned char *)answer.value, answer.size);
    if (answer.beyond) fprintf(replies, " beyond=%zu", answer.beyond);
    if (answer.promised) fprintf(replies, " promised=%zu", answer.promised);
    putc('\n', replies);
    fflush(replies);
}

/* Give each piece an allocation of its own. `sizes` has commas between them. */
static inline void bc_split(bc_request *request, char *sizes) {
    bc_piece *pieces = (bc_piece *)(void *)bc_allocate(sizeof *pieces * (strlen(sizes) / 2 + 1));
    for (size_t at = 0; *sizes; sizes += *sizes == ',') {
        bc_piece *piece = &pieces[request->piece_count++];
        piece->size = strtoul(sizes, &sizes, 10);
        piece->bytes = bc_copy(request->input + at, piece->size, 0);
        at += piece->size;
    }
    request->pieces = pieces;
}

/* One line of the protocol. */
typedef struct {
    const char *id, *name, *way;
    const bc_operation *operation;
    bc_request request;
    char *beside, *alone; /* the options of a call among threads */
    size_t times;
} bc_line;

/* Return 0 for a line that is no request. */
static inline int bc_parse(char *text, const bc_operation *operations, bc_line *line) {
    bc_request *request = &line->request;
    char *rest, *sizes = NULL;
    memset(line, 0, sizeof *line);
    line->id = strtok_r(text, " \r\n", &rest);
    request->spec = strtok_r(NULL, " \r\n", &rest);
    line->name = strtok_r(NULL, " \r\n", &rest);
    const char *hex = strtok_r(NULL, " \r\n", &rest);
    if (!hex) return 0;
    line->way = "";
    for (char *option; (option = strtok_r(NULL, " \r\n", &rest));) {
        if (!strncmp(option, "way=", 4)) line->way = option + 4;
        if (!strncmp(option, "length=", 7)) request->length = strtoul(option + 7, NULL, 10);
        if (!strncmp(option, "room=", 5)) request->room = strtoul(option + 5, NULL, 10);
        if (!strncmp(option, "pieces=", 7)) sizes = option + 7;
        if (!strncmp(option, "beside=", 7)) line->beside = option + 7;
        if (!strncmp(option, "alone=", 6)) line->alone = option + 6;
        if (!strncmp(option, "times=", 6)) line->times = strtoul(option + 6, NULL, 10);
    }
    while (operations->name && strcmp(operations->name, line->name) != 0) operations++;
    line->operation = operations;

    if (!strcmp(line->way, "page-end")) request->placement = BC_PAGE_END;
    if (!strcmp(line->way, "page-start")) request->placement = BC_PAGE_START;
    if (!strcmp(line->way, "unaligned")) request->placement = BC_UNALIGNED;
    request->size = strlen(hex) / 2;
    unsigned char *input = bc_allocate(request->size);
    bc_read_hex(input, hex, request->size);
    request->input = bc_placed(request->placement, input, request->size);
    if (request->placement == BC_UNALIGNED) bc_memory.skew = bc_skew_for(input, request->size) ^ 32;
    if (sizes) bc_split(request, sizes);

    size_t length = strcmp(line->way, "size") ? request->length : 0; /* a size function gets no memory */
    request->capacity = 8 * request->size + length + 64;
    request->output = bc_allocate(request->capacity);
    bc_memory.limit = 16384 + 32 * (request->size + length) + request->room;
    bc_memory.guard = request->pieces ? BC_GUARD : request->capacity;
    return 1;
}

#include "threads.h"

#if BC_SANITIZED
#ifdef __cplusplus
extern "C"
#endif
size_t __sanitizer_get_current_allocated_bytes(void);
/* The sanitizer holds freed memory back, so the process's size would say nothing. */
static inline bc_answer bc_memory_in_use(void) { return bc_size(__sanitizer_get_current_allocated_bytes()); }
#else
static inline bc_answer bc_memory_in_use(void) {
#ifdef __GLIBC__
    malloc_trim(0); /* or a small leak would hide in the pages that are free */
#endif
    return bc_ok("", 0);
}
#endif

static inline void bc_handle(char *text, const bc_operation *operations, FILE *replies) {
    bc_line line;
    if (!bc_parse(text, operations, &line)) return;
    if (!strcmp(line.name, "memory")) bc_send(replies, line.id, bc_memory_in_use());
    else if (line.times) bc_send(replies, line.id, bc_among_threads(&line, operations));
    else bc_send(replies, line.id, bc_answer_to(line.way, line.operation, &line.request));
    bc_remove_fences();
    bc_release();
}

/* Answer requests until they end. The last of the operations is {NULL, NULL}. */
static inline int bc_serve(const char *version, const bc_operation *operations) {
    /* The protocol gets a descriptor of its own, so that the library's prints go to standard error. */
    FILE *replies = fdopen(dup(STDOUT_FILENO), "w");
    if (!replies || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return EXIT_FAILURE;
    static char in[1 << 18], out[1 << 18]; /* for long lines, which would take a system call for each page */
    setvbuf(stdin, in, _IOFBF, sizeof in);
    setvbuf(replies, out, _IOFBF, sizeof out);
    fprintf(replies, "basecheck 1%s%s", *version ? " version=" : "", version);
    fputs(" ways=exact-buffer,short-buffer,sanitizer,page-end,page-start,unaligned,watched-output", replies);
    fputs(" stress=memory,threads operations=", replies);
    for (int i = 0; operations[i].name; i++) fprintf(replies, "%s%s", i ? "," : "", operations[i].name);
    putc('\n', replies);
    fflush(replies);

    /* After this, glibc keeps the memory of a long request for the next, and does not map it afresh. */
    void *volatile large = malloc(1 << 24);
    free(large);

    char *line = NULL;
    size_t allocated = 0;
    while (getline(&line, &allocated, stdin) > 0) bc_handle(line, operations, replies);
    free(line);
    return fclose(replies) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

#endif
