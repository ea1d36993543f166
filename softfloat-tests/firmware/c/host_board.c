/* The board on the host, where each elementary function is glibc's binary128 one, rounded. That is
 * the correctly rounded result unless it lies within 2^-57 of a unit from a tie. Link it in place
 * of board.c, and compile with -fno-builtin. build/rig/elementary.py defines FUNCTIONS. */
#define _GNU_SOURCE
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "board.h"

#define DEFINE_UNARY(name)                                                                         \
    float name##f(float a) { return name##f128(a); }                                               \
    double name(double a) { return name##f128(a); }
#define DEFINE_BINARY(name)                                                                        \
    float name##f(float a, float b) { return name##f128(a, b); }                                   \
    double name(double a, double b) { return name##f128(a, b); }
FUNCTIONS(DEFINE_UNARY, DEFINE_BINARY)

void sincosf(float a, float *sine, float *cosine) { *sine = sinf(a), *cosine = cosf(a); }
void sincos(double a, double *sine, double *cosine) { *sine = sin(a), *cosine = cos(a); }

unsigned long count_instructions(void (*work)(void)) {
    work();
    return 0;
}

void print_float(float value) {
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    printf(" %08" PRIX32, bits);
}

void print_double(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    printf(" %016" PRIX64, bits);
}
