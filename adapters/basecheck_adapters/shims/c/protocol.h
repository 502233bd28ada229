/* The basecheck stream protocol, version 1. Include this first.
 * A fault in the library ends the process; basecheck records the crash and starts it again. */
#ifndef BASECHECK_PROTOCOL_H
#define BASECHECK_PROTOCOL_H

#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    const unsigned char *input; /* `size` bytes, which may hold NUL, and then a NUL */
    size_t size;
    size_t length;         /* the option of encode-padded */
    unsigned char *output; /* `capacity` zeroed bytes: more than any right answer needs */
    size_t capacity;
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

static inline bc_answer bc_ok(const void *value, size_t size) { return (bc_answer){"ok", NULL, value, size}; }
static inline bc_answer bc_reject(const char *why) { return (bc_answer){"reject", why ? why : "", NULL, 0}; }
static inline bc_answer bc_skip(const char *why) { return (bc_answer){"skip", why ? why : "", NULL, 0}; }

static unsigned char *bc_allocate(size_t size) {
    unsigned char *memory = calloc(size, 1);
    if (!memory) {
        perror("basecheck shim");
        exit(EXIT_FAILURE);
    }
    return memory;
}

static int bc_nibble(char digit) { return digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10; }

static void bc_send(FILE *replies, const char *id, bc_answer answer) {
    fprintf(replies, "%s %s ", id, answer.word);
    if (answer.message) {
        fprintf(replies, "%.*s", (int)strcspn(answer.message, "\r\n"), answer.message);
    } else if (answer.size == 0) {
        putc('-', replies);
    }
    for (size_t i = 0; i < answer.size; i++) {
        unsigned char byte = ((const unsigned char *)answer.value)[i];
        putc("0123456789abcdef"[byte >> 4], replies);
        putc("0123456789abcdef"[byte & 15], replies);
    }
    putc('\n', replies);
    fflush(replies);
}

static int bc_is_whole(bc_answer answer) {
    if (!answer.word) return 0;
    if (strcmp(answer.word, "ok") == 0) return answer.value || !answer.size;
    return !strcmp(answer.word, "reject") || !strcmp(answer.word, "skip") || !strcmp(answer.word, "crash");
}

static void bc_handle(char *line, const bc_operation *operations, FILE *replies) {
    enum { ID, SPEC, OPERATION, INPUT, OPTION, WORDS };
    char *words[WORDS];
    for (int i = 0; i < WORDS; i++) words[i] = strtok(i ? NULL : line, " \r\n");
    if (!words[INPUT]) return;

    size_t size = strlen(words[INPUT]) / 2, length = 0;
    unsigned char *input = bc_allocate(size + 1);
    for (size_t i = 0; i < size; i++) {
        input[i] = (unsigned char)(bc_nibble(words[INPUT][2 * i]) << 4 | bc_nibble(words[INPUT][2 * i + 1]));
    }
    if (words[OPTION]) sscanf(words[OPTION], "length=%zu", &length);
    size_t capacity = 8 * size + length + 64;
    bc_request request = {input, size, length, bc_allocate(capacity), capacity};

    while (operations->name && strcmp(operations->name, words[OPERATION]) != 0) operations++;
    bc_answer answer = operations->name ? operations->call(&request) : bc_skip("the operation is not offered");
    if (!bc_is_whole(answer)) {
        answer = (bc_answer){"crash", "the shim's answer is damaged; the library may have overwritten its memory", NULL, 0};
    }
    bc_send(replies, words[ID], answer);
    free(request.output);
    free(input);
}

/* Answer requests until they end. The last of the operations is {NULL, NULL}. */
static int bc_serve(const char *version, const bc_operation *operations) {
    /* The protocol gets a descriptor of its own, so that the library's prints go to standard error. */
    FILE *replies = fdopen(dup(STDOUT_FILENO), "w");
    if (!replies || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) return EXIT_FAILURE;
    fprintf(replies, "basecheck 1%s%s\n", *version ? " version=" : "", version);
    fflush(replies);

    char *line = NULL;
    size_t allocated = 0;
    while (getline(&line, &allocated, stdin) > 0) bc_handle(line, operations, replies);
    free(line);
    return fclose(replies) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

#endif
