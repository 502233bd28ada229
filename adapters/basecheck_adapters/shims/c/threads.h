/* Repeating one call while other threads repeat theirs. */
#ifndef BASECHECK_THREADS_H
#define BASECHECK_THREADS_H

#define BC_MOST_THREADS 8

/* Before 2.34, glibc has these only with -pthread. A build that lacks it must still link. */
#if defined(__GLIBC__) && __GLIBC__ == 2 && __GLIBC_MINOR__ < 34
#pragma weak pthread_create
#pragma weak pthread_join
#define BC_HAS_THREADS (pthread_create != NULL)
#else
#define BC_HAS_THREADS 1
#endif

typedef struct {
    pthread_t thread;
    char *text; /* its request */
    const bc_operation *operations;
    int *stop;
} bc_neighbour;

static inline unsigned char *bc_from_hex(const char *hex, size_t size) {
    unsigned char *bytes = bc_allocate(size + 1);
    bc_read_hex(bytes, hex, size);
    bytes[size] = 0;
    return bytes;
}

static void *bc_repeat(void *argument) {
    bc_neighbour *neighbour = (bc_neighbour *)argument;
    bc_line line;
    if (bc_parse(neighbour->text, neighbour->operations, &line) && line.operation->name) {
        for (const bc_block *kept = bc_memory.blocks; !__atomic_load_n(neighbour->stop, __ATOMIC_RELAXED);) {
            bc_call(line.operation, &line.request);
            bc_release_after(kept);
        }
    }
    bc_release();
    return NULL;
}

/* Return the first answer that is not the one that the call gives alone, or else the last. */
static inline bc_answer bc_among_threads(const bc_line *line, const bc_operation *operations) {
    if (!BC_HAS_THREADS) return bc_skip("the shim was built without -pthread");
    size_t size = line->alone ? strlen(line->alone) / 2 : 0;
    const unsigned char *alone = bc_from_hex(line->alone, size);
    bc_neighbour neighbours[BC_MOST_THREADS];
    int count = 0, stop = 0;
    for (const char *hex = line->beside; hex && *hex && count < BC_MOST_THREADS; hex += *hex == ',') {
        bc_neighbour *neighbour = &neighbours[count];
        size_t digits = strcspn(hex, ",");
        neighbour->text = (char *)bc_from_hex(hex, digits / 2);
        neighbour->operations = operations;
        neighbour->stop = &stop;
        count += !pthread_create(&neighbour->thread, NULL, bc_repeat, neighbour);
        hex += digits;
    }
    bc_answer answer;
    const bc_block *kept = bc_memory.blocks;
    for (size_t done = 1;; done++) {
        answer = bc_answer_to("", line->operation, &line->request);
        int same = bc_is(answer, "ok") && line->alone && answer.size == size && !memcmp(answer.value, alone, size);
        if (done == line->times || !(line->alone ? same : bc_is(answer, "reject"))) break;
        bc_release_after(kept);
        bc_memory.overriding = 0;
    }
    __atomic_store_n(&stop, 1, __ATOMIC_RELAXED);
    while (count) pthread_join(neighbours[--count].thread, NULL);
    return answer;
}

#endif
