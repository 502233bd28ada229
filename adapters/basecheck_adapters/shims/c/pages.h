/* Inputs beside a page that cannot be read, which catches assembly and prebuilt code with no sanitizer. */
#ifndef BASECHECK_PAGES_H
#define BASECHECK_PAGES_H

#include <signal.h>
#include <sys/mman.h>

typedef enum { BC_ANYWHERE, BC_PAGE_END, BC_PAGE_START, BC_UNALIGNED } bc_placement;

typedef struct bc_fence {
    struct bc_fence *next;
    unsigned char *pages, *guard;
    volatile sig_atomic_t crossed;
} bc_fence;

static struct {
    bc_fence *volatile fences;
    size_t page;
    struct sigaction segv, bus; /* the handlers that were there before */
} bc_pages;

static inline void bc_restore_handlers(void) {
    sigaction(SIGSEGV, &bc_pages.segv, NULL);
    sigaction(SIGBUS, &bc_pages.bus, NULL);
}

/* Let a read of a guard page go on, so that the call ends in good order. Any other fault comes again. */
static void bc_on_fault(int number, siginfo_t *about, void *context) {
    (void)number, (void)context;
    for (bc_fence *fence = bc_pages.fences; fence; fence = fence->next) {
        if ((size_t)about->si_addr - (size_t)fence->guard < bc_pages.page && !fence->crossed) {
            fence->crossed = 1;
            mprotect(fence->guard, bc_pages.page, PROT_READ);
            return;
        }
    }
    bc_restore_handlers();
}

/* From 1 to 63, and the same whenever this input comes. */
static inline size_t bc_skew_for(const unsigned char *bytes, size_t size) {
    return 1 + (7 * size + (size ? bytes[0] : 0)) % 63;
}

/* A copy that ends at a guard page, starts after one, or starts at an odd place. */
static inline unsigned char *bc_placed(bc_placement placement, unsigned char *bytes, size_t size) {
    if (placement == BC_ANYWHERE) return bytes;
    if (!bc_pages.fences) {
        struct sigaction action;
        memset(&action, 0, sizeof action);
        action.sa_sigaction = bc_on_fault;
        action.sa_flags = SA_SIGINFO;
        bc_pages.page = (size_t)sysconf(_SC_PAGESIZE);
        sigaction(SIGSEGV, &action, &bc_pages.segv);
        sigaction(SIGBUS, &action, &bc_pages.bus);
    }
    size_t page = bc_pages.page, total = (size / page + 3) * page;
    bc_fence *fence = (bc_fence *)bc_checked(calloc(1, sizeof *fence));
    void *pages;
    fence->pages = (unsigned char *)bc_checked(posix_memalign(&pages, page, total) ? NULL : pages);
    fence->guard = fence->pages + (placement == BC_PAGE_END ? total - page : 0);
    unsigned char *copy = placement == BC_PAGE_END ? fence->guard - size : fence->guard + page;
    if (placement == BC_UNALIGNED) copy += bc_skew_for(bytes, size);
    memset(fence->pages, 0xa5, total);
    memset(fence->guard, 0, page);
    if (size) memcpy(copy, bytes, size);
    fence->next = bc_pages.fences;
    bc_pages.fences = fence;
    mprotect(fence->guard, page, PROT_NONE);
    return copy;
}

/* Record a fault if any guard page was read. */
static inline void bc_check_fences(void) {
    for (const bc_fence *fence = bc_pages.fences; fence; fence = fence->next) {
        const char *where = fence->guard == fence->pages ? "before the start" : "past the end";
        if (fence->crossed) bc_fault("memory: reads %s of its input", where);
    }
}

static inline void bc_remove_fences(void) {
    if (bc_pages.fences) bc_restore_handlers();
    while (bc_pages.fences) {
        bc_fence *fence = bc_pages.fences;
        bc_pages.fences = fence->next;
        mprotect(fence->guard, bc_pages.page, PROT_READ | PROT_WRITE);
        free(fence->pages);
        free(fence);
    }
}

#endif
