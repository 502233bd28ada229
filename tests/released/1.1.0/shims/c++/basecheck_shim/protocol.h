/* The basecheck stream protocol, version 1, in C or C++. Include this first.
 * A fault in the library ends the process; basecheck records the crash and starts it again. */
#ifndef BASECHECK_PROTOCOL_H
#define BASECHECK_PROTOCOL_H

#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <unistd.h>
#ifdef __cplusplus
#include <exception>
#include <new>
#endif

/* The memory of one request: buffers as tight as a caller's may be, and the checks on them. */
#ifndef BASECHECK_BUFFERS_H
#define BASECHECK_BUFFERS_H

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define BC_SANITIZED 1
#endif
#endif
#if !defined(BC_SANITIZED) && defined(__SANITIZE_ADDRESS__)
#define BC_SANITIZED 1
#endif
#ifndef BC_SANITIZED
#define BC_SANITIZED 0
#endif

#define BC_GUARD 64 /* the fewest guard bytes on each side of an output */

typedef struct bc_block {
    struct bc_block *next;
    unsigned char *start;
    size_t before, size, after; /* guard bytes, the bytes to use, and guard bytes */
} bc_block;

static struct {
    bc_block *blocks;
    size_t limit;  /* no result is longer */
    size_t guard;  /* how far a runaway write may go before it leaves our memory */
    int unguarded; /* outputs end where their allocations do, for the sanitizer to see */
    int overriding;
    size_t capacity; /* what bc_bounded_output gives, if overriding */
    int exact, bounded;
    size_t wanted; /* what bc_bounded_output was asked for */
    char fault[200];
} bc_memory;

static inline void bc_fault(const char *format, ...) {
    va_list values;
    va_start(values, format);
    vsnprintf(bc_memory.fault, sizeof bc_memory.fault, format, values);
    va_end(values);
}

static inline void *bc_checked(void *memory) {
    if (!memory) {
        perror("basecheck shim");
        exit(EXIT_FAILURE);
    }
    return memory;
}

/* Not zero, which would hide a missing NUL, except at the very end, where it stops a strlen. */
static inline unsigned char bc_filler(size_t offset, size_t total) {
    return offset + 1 == total ? 0 : (unsigned char)(0xa5 + offset % BC_GUARD);
}

static inline void bc_fill(unsigned char *start, size_t total) {
    size_t filled = 0;
    for (; filled < BC_GUARD; filled++) start[filled] = bc_filler(filled, total);
    for (; filled < total; filled *= 2) memcpy(start + filled, start, filled < total - filled ? filled : total - filled);
    start[total - 1] = 0;
}

static inline unsigned char *bc_block_of(size_t before, size_t size, size_t after) {
    bc_block *block = (bc_block *)bc_checked(malloc(sizeof *block));
    size_t total = before + size + after;
    /* A sanitizer lets malloc(0) be read, so no bytes are the end of an allocation. */
    block->before = total ? before : 8;
    block->start = (unsigned char *)bc_checked(malloc(total ? total : 8));
    block->size = size;
    block->after = after;
    block->next = bc_memory.blocks;
    bc_memory.blocks = block;
    if (after) bc_fill(block->start, total);
    return block->start + block->before;
}

/* An allocation of exactly this size, which lasts until the request is answered. */
static inline unsigned char *bc_allocate(size_t size) { return bc_block_of(0, size, 0); }

static inline unsigned char *bc_copy(const void *bytes, size_t size, int with_nul) {
    unsigned char *copy = bc_allocate(size + (with_nul ? 1 : 0));
    if (size) memcpy(copy, bytes, size);
    if (with_nul) copy[size] = 0;
    return copy;
}

/* An output buffer of exactly `size` bytes. Give it what the library's own size function returns. */
static inline unsigned char *bc_output(size_t size) {
    bc_memory.exact = 1;
    if (size > bc_memory.limit) {
        bc_fault("memory: asks for an absurd buffer size: %zu bytes", size);
        size = bc_memory.limit;
    }
    return bc_memory.unguarded ? bc_allocate(size) : bc_block_of(BC_GUARD, size, bc_memory.guard + size);
}

/* The same, for a function that takes a capacity. It may change `*capacity`: pass the new value on. */
static inline unsigned char *bc_bounded_output(size_t *capacity) {
    bc_memory.bounded = 1;
    bc_memory.wanted = *capacity;
    if (bc_memory.overriding) *capacity = bc_memory.capacity;
    unsigned char *output = bc_output(*capacity);
    *capacity = bc_memory.blocks->size;
    return output;
}

/* Record a fault and return 0 unless a result of this size can be read. */
static inline int bc_can_read(const void *value, size_t size) {
    for (const bc_block *block = bc_memory.blocks; block; block = block->next) {
        if (value == block->start + block->before && size > block->size) {
            bc_fault("memory: returns a size larger than its buffer: %zu bytes in %zu", size, block->size);
            return 0;
        }
    }
    if (size > bc_memory.limit) bc_fault("returned a size of %zu bytes", size);
    if (size && !value) bc_fault("returned NULL with a size of %zu bytes", size);
    return !*bc_memory.fault;
}

/* Return whether the guard after an output is whole. The filler repeats, so memcmp can check most of it. */
static inline int bc_guard_is_whole(const bc_block *block) {
    size_t end = block->before + block->size, total = end + block->after;
    for (size_t i = end; i < end + BC_GUARD; i++) {
        if (block->start[i] != bc_filler(i, total)) return 0;
    }
    return block->after > BC_GUARD && !block->start[total - 1] &&
           !memcmp(block->start + end, block->start + end + BC_GUARD, block->after - BC_GUARD - 1);
}

/* Record a fault and return 1 if any guard byte has changed. */
static inline int bc_overrun(void) {
    for (const bc_block *block = bc_memory.blocks; block; block = block->next) {
        size_t end = block->before + block->size, total = end + block->after;
        for (size_t i = !block->after ? 0 : bc_guard_is_whole(block) ? block->before : total; i-- > 0;) {
            if ((i < end && i >= block->before) || block->start[i] == bc_filler(i, total)) continue;
            size_t reach = i < end ? block->before - i : i + 1 - end;
            bc_fault("memory: writes outside its output buffer: %zu byte%s %s the %zu that it was given", reach,
                     reach == 1 ? "" : "s", i < end ? "before" : "past", block->size);
            return 1;
        }
    }
    return 0;
}

static inline void bc_release(void) {
    while (bc_memory.blocks) {
        bc_block *block = bc_memory.blocks;
        bc_memory.blocks = block->next;
        free(block->start);
        free(block);
    }
    memset(&bc_memory, 0, sizeof bc_memory);
}

#endif

typedef struct {
    const unsigned char *bytes;
    size_t size;
} bc_piece;

typedef struct {
    const unsigned char *input; /* exactly `size` bytes, with no NUL after them; see bc_string */
    size_t size;
    size_t length;         /* the option of encode-padded */
    unsigned char *output; /* `capacity` zeroed bytes, for a library with no size function; see bc_output */
    size_t capacity;
    const bc_piece *pieces; /* for encode-chunks and decode-chunks: the input again, in pieces */
    size_t piece_count;
    size_t room; /* the size of the buffer to collect their output with */
} bc_request;

typedef struct {
    const char *word;
    const char *message; /* one line; NULL for a value */
    const void *value;
    size_t size;
} bc_answer;

typedef struct {
    const char *name;
    bc_answer (*call)(const bc_request *);
} bc_operation;

static inline bc_answer bc_say(const char *word, const char *message) {
    const char *kept = message ? (const char *)bc_copy(message, strlen(message), 1) : "";
    bc_answer answer = {word, kept, NULL, 0};
    return answer;
}

/* Each of these makes a copy, so the library's own memory can be freed before the answer is returned. */
static inline bc_answer bc_reject(const char *why) { return bc_say("reject", why); }
static inline bc_answer bc_skip(const char *why) { return bc_say("skip", why); }
static inline bc_answer bc_ok(const void *value, size_t size) {
    if (!bc_can_read(value, size)) return bc_say("crash", bc_memory.fault);
    bc_answer answer = {"ok", NULL, bc_copy(value, size, 0), size};
    return answer;
}

/* The input and then a NUL, for a function that takes a C string. The input may hold a NUL too. */
static inline const char *bc_string(const bc_request *request) {
    return (const char *)bc_copy(request->input, request->size, 1);
}

static inline int bc_is(bc_answer answer, const char *word) { return answer.word && !strcmp(answer.word, word); }

static inline bc_answer bc_call(const bc_operation *operation, const bc_request *request) {
#if defined(__cplusplus) && defined(__cpp_exceptions)
    try {
        return operation->call(request);
    } catch (const std::bad_alloc &error) {
        return bc_say("crash", error.what());
    } catch (const std::exception &error) {
        return bc_reject(error.what());
    }
#else
    return operation->call(request);
#endif
}

/* Call the operation, and check what it did to its buffers. */
static inline bc_answer bc_attempt(const bc_operation *operation, const bc_request *request) {
    const unsigned char *original = bc_copy(request->input, request->size, 0);
    memset(request->output, 0, request->capacity);
    bc_answer answer = bc_call(operation, request);
    if (bc_overrun() && BC_SANITIZED) {
        /* Again with no guard bytes, so that the sanitizer names the line. It sees nothing in a library
         * that was built without it, and then the heap may be damaged. */
        bc_answer overrun = bc_say("crash", bc_memory.fault);
        bc_memory.unguarded = 1;
        bc_call(operation, request);
        fprintf(stderr, "%s\n", overrun.message);
        _exit(EXIT_FAILURE);
    }
    if (memcmp(original, request->input, request->size)) bc_fault("memory: changes its input");
    if (*bc_memory.fault) return bc_say("crash", bc_memory.fault);
    int whole = bc_is(answer, "ok") ? answer.value || !answer.size
                                    : bc_is(answer, "reject") || bc_is(answer, "skip") || bc_is(answer, "crash");
    return whole ? answer : bc_say("crash", "the shim's answer is damaged; the library may have overwritten its memory");
}

static inline bc_answer bc_attempt_with(size_t capacity, const bc_operation *operation, const bc_request *request) {
    bc_memory.overriding = 1;
    bc_memory.capacity = capacity;
    return bc_attempt(operation, request);
}

/* With too little room, the library must refuse, or else give the same result. */
static inline bc_answer bc_short_buffer(bc_answer usual, const bc_operation *operation, const bc_request *request) {
    size_t wanted = bc_memory.wanted, capacities[] = {usual.size - 1, usual.size, wanted - 1};
    for (int i = 0; i < 3 && bc_is(usual, "ok"); i++) {
        if (capacities[i] >= wanted) continue;
        bc_answer other = bc_attempt_with(capacities[i], operation, request);
        int same = bc_is(other, "ok") && other.size == usual.size && !memcmp(other.value, usual.value, usual.size);
        if (!same && !bc_is(other, "reject")) return other;
    }
    return usual;
}

static inline bc_answer bc_answer_to(const char *way, const bc_operation *operation, const bc_request *request) {
    if (!operation->name) return bc_skip("the operation is not offered");
    if (!strcmp(way, "sanitizer")) return BC_SANITIZED ? bc_reject("") : bc_skip("the shim was built without it");
    bc_answer answer = bc_attempt(operation, request);
    if (!strcmp(way, "exact-buffer") && !bc_memory.exact) return bc_skip("the shim does not call bc_output");
    if (!strcmp(way, "short-buffer")) {
        return bc_memory.bounded ? bc_short_buffer(answer, operation, request)
                                 : bc_skip("the shim does not call bc_bounded_output");
    }
    size_t wanted = bc_memory.wanted;
    if (bc_is(answer, "reject") && bc_memory.bounded && wanted < request->capacity && !request->pieces) {
        bc_answer roomy = bc_attempt_with(request->capacity, operation, request);
        if (bc_is(roomy, "ok")) {
            bc_fault("memory: asks for too small a buffer: it fails with the %zu bytes that its size function "
                     "gives, and succeeds with more", wanted);
            return bc_say("crash", bc_memory.fault);
        }
    }
    return answer;
}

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

static inline void bc_handle(char *line, const bc_operation *operations, FILE *replies) {
    enum { BC_ID, BC_SPEC, BC_OPERATION, BC_INPUT, BC_WORDS };
    char *words[BC_WORDS];
    for (int i = 0; i < BC_WORDS; i++) words[i] = strtok(i ? NULL : line, " \r\n");
    if (!words[BC_INPUT]) return;

    bc_request request;
    memset(&request, 0, sizeof request);
    request.size = strlen(words[BC_INPUT]) / 2;
    unsigned char *input = bc_allocate(request.size);
    bc_read_hex(input, words[BC_INPUT], request.size);
    request.input = input;
    const char *way = "";
    for (char *option; (option = strtok(NULL, " \r\n"));) {
        if (!strncmp(option, "way=", 4)) way = option + 4;
        if (!strncmp(option, "length=", 7)) request.length = strtoul(option + 7, NULL, 10);
        if (!strncmp(option, "room=", 5)) request.room = strtoul(option + 5, NULL, 10);
        if (!strncmp(option, "pieces=", 7)) bc_split(&request, option + 7);
    }
    request.capacity = 8 * request.size + request.length + 64;
    request.output = bc_allocate(request.capacity);
    bc_memory.limit = 16384 + 32 * (request.size + request.length) + request.room;
    bc_memory.guard = request.pieces ? BC_GUARD : request.capacity;

    while (operations->name && strcmp(operations->name, words[BC_OPERATION]) != 0) operations++;
    bc_send(replies, words[BC_ID], bc_answer_to(way, operations, &request));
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
    fputs(" ways=exact-buffer,short-buffer,sanitizer operations=", replies);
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
