/* What a shim's operations take and give, and the checked call of one. */
#ifndef BASECHECK_CALLS_H
#define BASECHECK_CALLS_H

typedef struct {
    const unsigned char *bytes;
    size_t size;
} bc_piece;

typedef struct {
    const unsigned char *input; /* exactly `size` bytes, with no NUL after them; see bc_string */
    size_t size;
    size_t length;         /* the option of encode-padded, or the size that a size function is asked about */
    unsigned char *output; /* `capacity` zeroed bytes, for a library with no size function; see bc_output */
    size_t capacity;
    const bc_piece *pieces; /* for encode-chunks and decode-chunks: the input again, in pieces */
    size_t piece_count;
    size_t room; /* the size of the buffer to collect their output with */
    const char *spec; /* its id, for a shim that serves several */
    bc_placement placement;
} bc_request;

typedef struct {
    const char *word;
    const char *message; /* one line; NULL for a value */
    const void *value;
    size_t size;
    size_t beyond;   /* bytes written past the value */
    size_t promised; /* a size that was meant to be exact, and is not */
} bc_answer;

typedef struct {
    const char *name;
    bc_answer (*call)(const bc_request *);
} bc_operation;

static inline bc_answer bc_say(const char *word, const char *message) {
    const char *kept = message ? (const char *)bc_copy(message, strlen(message), 1) : "";
    bc_answer answer = {word, kept, NULL, 0, 0, 0};
    return answer;
}

/* Each of these makes a copy, so the library's own memory can be freed before the answer is returned. */
static inline bc_answer bc_reject(const char *why) { return bc_say("reject", why); }
static inline bc_answer bc_skip(const char *why) { return bc_say("skip", why); }
static inline bc_answer bc_ok(const void *value, size_t size) {
    if (!bc_can_read(value, size)) return bc_say("crash", bc_memory.fault);
    bc_answer answer = {"ok", NULL, bc_copy(value, size, 0), size, 0, 0};
    const bc_block *block = bc_block_at(value);
    if (block) answer.beyond = bc_written_beyond(block, size);
    if (block && value == bc_memory.promised && bc_falls_short(block, size)) answer.promised = block->size;
    return answer;
}

/* The answer of encode-size or decode-size: what the size function returns for request->length. */
static inline bc_answer bc_size(unsigned long long size) {
    char digits[24];
    return bc_ok(digits, (size_t)snprintf(digits, sizeof digits, "%llu", size));
}

/* The input and then a NUL, for a function that takes a C string. The input may hold a NUL too. */
static inline const char *bc_string(const bc_request *request) {
    return (const char *)bc_placed(request->placement, bc_copy(request->input, request->size, 1), request->size + 1);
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
    bc_check_fences();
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
        other.beyond = 0;
        if (!same && !bc_is(other, "reject")) return other;
    }
    return usual;
}

static inline bc_answer bc_answer_to(const char *way, const bc_operation *operation, const bc_request *request) {
    if (!operation->name) return bc_skip("the operation is not offered");
    if (!strcmp(way, "sanitizer")) return BC_SANITIZED ? bc_reject("") : bc_skip("the shim was built without it");
    bc_answer answer = bc_attempt(operation, request);
    int watched = !strcmp(way, "watched-output");
    if ((watched || !strcmp(way, "exact-buffer")) && !bc_memory.exact) {
        return bc_skip("the shim does not call bc_output");
    }
    if (!watched) answer.beyond = 0;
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

#endif
