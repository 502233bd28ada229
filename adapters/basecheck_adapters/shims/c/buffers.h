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

#define BC_GUARD 64              /* the fewest guard bytes on each side of an output */
#define BC_WIDEST_GUARD (1 << 20)

typedef struct bc_block {
    struct bc_block *next;
    unsigned char *start;
    size_t before, size, after; /* guard bytes, the bytes to use, and guard bytes */
} bc_block;

static __thread struct {
    bc_block *blocks;
    size_t limit;  /* no result is longer */
    size_t guard;  /* how far a runaway write may go before it leaves our memory */
    size_t skew;   /* how far outputs are moved off their alignment */
    int unguarded; /* outputs end where their allocations do, for the sanitizer to see */
    int overriding;
    size_t capacity; /* what bc_bounded_output gives, if overriding */
    int exact, bounded;
    size_t wanted; /* what bc_bounded_output was asked for */
    const void *promised; /* the output of bc_exact_output */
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
    if (bc_memory.unguarded) return bc_allocate(size);
    size_t guard = bc_memory.guard + size;
    return bc_block_of(BC_GUARD + bc_memory.skew, size, guard < BC_WIDEST_GUARD ? guard : BC_WIDEST_GUARD);
}

/* The same, for a size that is meant to be exact. The result must fill it, but for a final NUL. */
static inline unsigned char *bc_exact_output(size_t size) {
    unsigned char *output = bc_output(size);
    bc_memory.promised = output;
    return output;
}

/* bc_output, for a function that takes a capacity. It may change `*capacity`: pass the new value on. */
static inline unsigned char *bc_bounded_output(size_t *capacity) {
    bc_memory.bounded = 1;
    bc_memory.wanted = *capacity;
    if (bc_memory.overriding) *capacity = bc_memory.capacity;
    unsigned char *output = bc_output(*capacity);
    *capacity = bc_memory.blocks->size;
    return output;
}

static inline const bc_block *bc_block_at(const void *value) {
    const bc_block *block = bc_memory.blocks;
    while (block && value != block->start + block->before) block = block->next;
    return block;
}

/* How far past a result its output buffer has changed. A lone NUL only ends a string. */
static inline size_t bc_written_beyond(const bc_block *block, size_t size) {
    size_t total = block->before + block->size + block->after, end = block->after ? block->size : size;
    while (end > size && block->start[block->before + end - 1] == bc_filler(block->before + end - 1, total)) end--;
    return end == size + 1 && !block->start[block->before + size] ? 0 : end - size;
}

/* Whether a result leaves some of its buffer over, other than for a final NUL. */
static inline int bc_falls_short(const bc_block *block, size_t size) {
    return size < block->size && (size + 1 < block->size || block->start[block->before + size]);
}

/* Record a fault and return 0 unless a result of this size can be read. */
static inline int bc_can_read(const void *value, size_t size) {
    const bc_block *block = bc_block_at(value);
    if (block && size > block->size) {
        bc_fault("memory: returns a size larger than its buffer: %zu bytes in %zu", size, block->size);
        return 0;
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

/* Free the blocks that were made after this one. */
static inline void bc_release_after(const bc_block *kept) {
    while (bc_memory.blocks != kept) {
        bc_block *block = bc_memory.blocks;
        bc_memory.blocks = block->next;
        free(block->start);
        free(block);
    }
}

static inline void bc_release(void) {
    bc_release_after(NULL);
    memset(&bc_memory, 0, sizeof bc_memory);
}

#endif
