/* A plain Z85 codec. -DWRONG_GROUP=N plants a fault in the encoding of that one value. */
#include <stddef.h>
#include <stdint.h>

static const char DIGITS[] = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#";

static inline void z85_encode(char *text, const unsigned char *data, size_t groups) {
    for (; groups--; text += 5, data += 4) {
        uint32_t value = (uint32_t)data[0] << 24 | (uint32_t)data[1] << 16 | (uint32_t)data[2] << 8 | data[3];
#ifdef WRONG_GROUP
        value += value == WRONG_GROUP;
#endif
        for (int place = 4; place >= 0; place--, value /= 85) text[place] = DIGITS[value % 85];
    }
}
