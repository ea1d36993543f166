/* Calls functions of softfloat.h, and of nkfloat.h if WITH_NKFLOAT_H is defined, on magnitudes from
 * 2^-8 to 2^9. It builds on Berkeley SoftFloat too.
 *
 *     calls                      prints each function's nanoseconds per call: on many operands, and
 *                                on so few that the processor learns their branches
 *     calls FUNCTION OPTIONS     calls it 1000 times, for Callgrind. OPTIONS is in hex, and has the
 *                                bytes `rounding` and `cpu` of an nkfloat_env. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "softfloat.h"

enum { MANY = 32768, FEW = 32, COUNTED = 1000, TRIALS = 25 };

/* Each format has a row of positive operands, and two of either sign. */
static float16_t f16[3][MANY];
static float32_t f32[3][MANY];
static float64_t f64[3][MANY];
static extFloat80_t extF80[3][MANY];
static float128_t f128[3][MANY];
static int32_t integers[MANY];

static uint64_t random_bits(void) { return (uint64_t)mrand48() << 32 ^ (uint32_t)mrand48(); }

/* The library rounds each operand from a binary128 one. */
static void draw_operands(void) {
    for (int i = 0; i < MANY; i++) {
        for (int row = 0; row < 3; row++) {
            const uint64_t sign = row > 0 && mrand48() < 0, exponent = 0x3FFF - 8 + lrand48() % 17;
            const uint64_t high = sign << 63 | exponent << 48 | random_bits() >> 16;
            const float128_t x = {{random_bits(), high}};
            f16[row][i] = f128_to_f16(x);
            f32[row][i] = f128_to_f32(x);
            f64[row][i] = f128_to_f64(x);
            extF80[row][i] = f128_to_extF80(x);
            f128[row][i] = x;
        }
        integers[i] = (int32_t)mrand48() >> lrand48() % 32;
    }
}

/* EACH(SoftFloat's function, its arguments, nkfloat's function, its operands, its result's type) */
#define ONE(f) f[0][i]
#define TWO(f) f[1][i], f[2][i]
#define BITS(f, row) bits_of_##f(f[row][i])
#define BINARY(f, n, T, theirs, ours)                                                               \
    EACH(f##_##theirs, (TWO(f)), n##_##ours, (BITS(f, 1), BITS(f, 2)), T)
#define FORMAT(f, n, T, to, ToType)                                                                \
    BINARY(f, n, T, add, add)                                                                      \
    BINARY(f, n, T, mul, mul)                                                                      \
    BINARY(f, n, T, div, div)                                                                      \
    BINARY(f, n, T, rem, remainder)                                                                \
    BINARY(f, n, nkfloat_order, lt, compare_signaling)                                             \
    EACH(f##_sqrt, (ONE(f)), n##_sqrt, (BITS(f, 0)), T)                                            \
    EACH(f##_roundToInt, (f[1][i], 0, true), n##_round_to_integral, (BITS(f, 1), true), T)         \
    EACH(f##_to_i32, (f[1][i], 0, true), n##_to_i32, (BITS(f, 1), true), int32_t)                  \
    EACH(i32_to_##f, (integers[i]), n##_from_i32, (integers[i]), T)                                \
    EACH(f##_to_##to, (f[1][i]), n##_to_##to, (BITS(f, 1)), ToType)
#define FUSED(f, T)                                                                                \
    EACH(f##_mulAdd, (ONE(f), TWO(f)), f##_mul_add, (BITS(f, 0), BITS(f, 1), BITS(f, 2)), T)
#define FUNCTIONS                                                                                  \
    FORMAT(f16, f16, uint16_t, f32, uint32_t) FUSED(f16, uint16_t)                                 \
    FORMAT(f32, f32, uint32_t, f64, uint64_t) FUSED(f32, uint32_t)                                 \
    FORMAT(f64, f64, uint64_t, f32, uint32_t) FUSED(f64, uint64_t)                                 \
    FORMAT(extF80, f80, nkfloat_u128, f64, uint64_t)                                               \
    FORMAT(f128, f128, nkfloat_u128, f64, uint64_t) FUSED(f128, nkfloat_u128)

#define EACH(name, arguments, ...)                                                                 \
    static void run_##name(int calls, int mask) {                                                  \
        for (int call = 0, i = 0; call < calls; i = ++call & mask) name arguments;                 \
    }
FUNCTIONS
#undef EACH

#ifdef WITH_NKFLOAT_H
#include "nkfloat.h"

static nkfloat_env env;

static uint16_t bits_of_f16(float16_t x) { return x.v; }
static uint32_t bits_of_f32(float32_t x) { return x.v; }
static uint64_t bits_of_f64(float64_t x) { return x.v; }
static nkfloat_u128 bits_of_extF80(extFloat80_t x) { return (nkfloat_u128){x.signif, x.signExp}; }
static nkfloat_u128 bits_of_f128(float128_t x) { return (nkfloat_u128){x.v[0], x.v[1]}; }

#define LIST(...) __VA_ARGS__
#define EACH(theirs, arguments, name, operands, Result)                                            \
    static void run_nkfloat_##name(int calls, int mask) {                                          \
        Result result;                                                                             \
        for (int call = 0, i = 0; call < calls; i = ++call & mask)                                 \
            if (nkfloat_##name(LIST operands, &env, &result) != NKFLOAT_OK) abort();               \
    }
FUNCTIONS
#undef EACH
#define EACH(theirs, arguments, ours, ...)                                                         \
    {#theirs, #theirs, run_##theirs}, {"nkfloat_" #ours, #theirs, run_nkfloat_##ours},
#else
#define EACH(name, ...) {#name, #name, run_##name},
#endif

static const struct Function {
    const char *name, *in_softfloat;
    void (*run)(int calls, int mask);
} functions[] = {FUNCTIONS{0}};

static double nanoseconds(const struct Function *function, int operands) {
    double least = 1e18;
    for (int trial = 0; trial < TRIALS; trial++) {
        struct timespec start, end;
        clock_gettime(CLOCK_MONOTONIC, &start);
        function->run(MANY, operands - 1);
        clock_gettime(CLOCK_MONOTONIC, &end);
        const double time = (end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec);
        if (time < least) least = time;
    }
    return least / MANY;
}

int main(int count, char **words) {
    draw_operands();
    for (const struct Function *each = functions; each->name; each++) {
        if (count < 3) {
            const double many = nanoseconds(each, MANY), few = nanoseconds(each, FEW);
            printf("%s %s %.2f %.2f\n", each->name, each->in_softfloat, many, few);
        } else if (strcmp(each->name, words[1]) == 0) {
#ifdef WITH_NKFLOAT_H
            const long options = strtol(words[2], 0, 16);
            env.rounding = options >> 8;
            env.cpu = options & 0xFF;
#endif
            each->run(COUNTED, MANY - 1);
            return 0;
        }
    }
    return count >= 3;
}
