/* The least that can stand between the encoder and a pipe: a line of hex in, and a line of hex out. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>

#include "codec.h"

enum { MOST_GROUPS = 1 << 16 };
static unsigned char data[4 * MOST_GROUPS];
static char text[5 * MOST_GROUPS], hex[10 * MOST_GROUPS + 1], in[1 << 18];

static int nibble(char digit) { return (digit & 15) + 9 * (digit >> 6); }

int main(void) {
    char *line = NULL;
    size_t allocated = 0;
    setvbuf(stdin, in, _IOFBF, sizeof in);
    for (ssize_t length; (length = getline(&line, &allocated, stdin)) > 0;) {
        size_t groups = (size_t)length / 8;
        for (size_t i = 0; i < 4 * groups; i++) data[i] = nibble(line[2 * i]) << 4 | nibble(line[2 * i + 1]);
        z85_encode(text, data, groups);
        for (size_t i = 0; i < 5 * groups; i++) {
            hex[2 * i] = "0123456789abcdef"[text[i] >> 4];
            hex[2 * i + 1] = "0123456789abcdef"[text[i] & 15];
        }
        hex[10 * groups] = '\n';
        fwrite(hex, 1, 10 * groups + 1, stdout);
        fflush(stdout);
    }
    return 0;
}
