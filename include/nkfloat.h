/* nkfloat: IEEE 754 arithmetic on raw bits, for any precision and exponent width. C99 or C++.
 *
 *     nkfloat_env env = NKFLOAT_ENV_DEFAULT;
 *     uint32_t product;
 *     env.rounding = NKFLOAT_ROUND_TOWARD_ZERO;
 *     if (nkfloat_f32_mul(0x3DCCCCCD, 0x40400000, &env, &product) == NKFLOAT_OK)
 *         ... product is 0x3E999999, and env.flags is NKFLOAT_FLAG_INEXACT ...
 *
 * An operation takes its operands, an environment and a place for its result, and returns a status.
 * Unless that is NKFLOAT_OK, it has changed neither the environment nor the result. A null pointer
 * is reported as an error. Any other pointer must point to an object of its type, and the result
 * must not overlap the environment. There is no global state, so threads that each have their own
 * environment need no lock.
 */
#ifndef NKFLOAT_H
#define NKFLOAT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* NKFLOAT_OK, or how the call misused this interface. An IEEE exception, such as 0 / 0, only raises
 * a flag. If several arguments are wrong, the status describes the first of them. */
typedef int32_t nkfloat_status;
enum {
    NKFLOAT_OK = 0,
    NKFLOAT_BAD_PRECISION = 1,     /* N is not from 2 to 113 */
    NKFLOAT_BAD_EXPONENT_BITS = 2, /* K is not from 2 to 24 */
    NKFLOAT_TOO_WIDE = 3,          /* N + K is above 128 */
    NKFLOAT_NULL_ENV = 4,
    NKFLOAT_BAD_ROUNDING = 5,      /* env->rounding is no NKFLOAT_ROUND_ value */
    NKFLOAT_BAD_TININESS = 6,      /* env->tininess is no NKFLOAT_TININESS_ value */
    NKFLOAT_BAD_CPU = 7,           /* env->cpu is no NKFLOAT_CPU_ value */
    NKFLOAT_NULL_RESULT = 8,
    NKFLOAT_NULL_TEXT = 9,
    NKFLOAT_MISSING_DIGITS = 10,       /* as in "", "-" or " 1" */
    NKFLOAT_MISSING_EXPONENT = 11,     /* as in "1e" */
    NKFLOAT_UNEXPECTED_CHARACTER = 12, /* as in "1,5" or "1.5f" */
    NKFLOAT_DECIMAL_UNSUPPORTED = 13,  /* K is above 15; hex works */
    NKFLOAT_BAD_NOTATION = 14,
    NKFLOAT_BAD_DIGITS = 15,
    NKFLOAT_BUFFER_TOO_SMALL = 16,
    NKFLOAT_BAD_TYPE = 17,
    NKFLOAT_NULL_ARRAY = 18,
    NKFLOAT_BAD_BLOCK = 19,
    NKFLOAT_BAD_SCALING = 20
};

/* A message for the status. It is a constant string, and never null, whatever the argument. */
const char *nkfloat_status_text(nkfloat_status status);

enum {
    NKFLOAT_ROUND_NEAREST_EVEN = 0,
    NKFLOAT_ROUND_TOWARD_ZERO = 1,
    NKFLOAT_ROUND_TOWARD_POSITIVE = 2,
    NKFLOAT_ROUND_TOWARD_NEGATIVE = 3,
    NKFLOAT_ROUND_NEAREST_AWAY = 4,
    NKFLOAT_ROUND_TO_ODD = 5
};

/* The x87's precision control: add one of these to env.rounding, with |. The f80 functions add,
 * sub, mul, div and sqrt then round to 24 or 53 bits, and keep their exponent range. */
enum { NKFLOAT_PRECISION_24 = 0x10, NKFLOAT_PRECISION_53 = 0x20 };

/* Add this to env.rounding, with |. An overflow, or an infinity that is converted or read from
 * text, then gives the largest finite value. */
enum { NKFLOAT_SATURATE = 0x40 };

/* Add this to env.rounding, with |, to allow NKFLOAT_FLAG_ROUNDED_AWAY. An inexact operation then
 * runs twice. */
enum { NKFLOAT_REPORT_ROUNDED_AWAY = 0x80 };

enum {
    NKFLOAT_TININESS_OF_CPU = 0, /* before rounding for Arm, otherwise after */
    NKFLOAT_TININESS_AFTER_ROUNDING = 1,
    NKFLOAT_TININESS_BEFORE_ROUNDING = 2
};

/* The CPU whose rules decide the bits of a NaN result, and the result of an invalid conversion to
 * an integer. */
enum {
    NKFLOAT_CPU_NONE = 0, /* the first NaN operand, quieted; integers saturate, and NaN gives 0 */
    NKFLOAT_CPU_X86 = 1,
    NKFLOAT_CPU_ARM = 2,
    NKFLOAT_CPU_RISCV = 3,
    NKFLOAT_CPU_X87 = 4
};

/* Add any of these to env.cpu, with |. They follow Arm's rules under NKFLOAT_CPU_ARM, and x86's
 * under any other CPU. */
enum {
    NKFLOAT_MODE_FLUSH_RESULTS = 0x10,  /* a tiny result becomes zero */
    NKFLOAT_MODE_FLUSH_OPERANDS = 0x20, /* a subnormal operand is read as zero */
    NKFLOAT_MODE_DEFAULT_NAN = 0x40,    /* every NaN result is the default NaN */
    NKFLOAT_MODE_REPORT_DENORMAL = 0x80 /* allows NKFLOAT_FLAG_DENORMAL_OPERAND */
};

enum {
    NKFLOAT_FLAG_INEXACT = 1,
    NKFLOAT_FLAG_UNDERFLOW = 2,
    NKFLOAT_FLAG_OVERFLOW = 4,
    NKFLOAT_FLAG_DIVIDE_BY_ZERO = 8,
    NKFLOAT_FLAG_INVALID = 16,
    NKFLOAT_FLAG_DENORMAL_OPERAND = 32,
    NKFLOAT_FLAG_ROUNDED_AWAY = 64 /* inexact, and larger in magnitude than the exact result */
};

/* Read and write these fields directly. All zeros is the default. */
typedef struct nkfloat_env {
    uint8_t rounding; /* NKFLOAT_ROUND_, with any of the options above */
    uint8_t tininess; /* NKFLOAT_TININESS_ */
    uint8_t cpu;      /* NKFLOAT_CPU_, with any NKFLOAT_MODE_ bits */
    uint8_t flags;    /* NKFLOAT_FLAG_ bits: operations set them, and only the caller clears them */
} nkfloat_env;

#define NKFLOAT_ENV_DEFAULT {0, 0, 0, 0}

/* The result of a comparison. */
typedef int32_t nkfloat_order;
enum { NKFLOAT_LESS = -1, NKFLOAT_EQUAL = 0, NKFLOAT_GREATER = 1, NKFLOAT_UNORDERED = 2 };

/* IEEE's class of a value. Each is the bit that RISC-V's FCLASS sets for it. */
typedef int32_t nkfloat_class;
enum {
    NKFLOAT_CLASS_NEGATIVE_INFINITY = 0x001,
    NKFLOAT_CLASS_NEGATIVE_NORMAL = 0x002,
    NKFLOAT_CLASS_NEGATIVE_SUBNORMAL = 0x004,
    NKFLOAT_CLASS_NEGATIVE_ZERO = 0x008,
    NKFLOAT_CLASS_POSITIVE_ZERO = 0x010,
    NKFLOAT_CLASS_POSITIVE_SUBNORMAL = 0x020,
    NKFLOAT_CLASS_POSITIVE_NORMAL = 0x040,
    NKFLOAT_CLASS_POSITIVE_INFINITY = 0x080,
    NKFLOAT_CLASS_SIGNALING_NAN = 0x100,
    NKFLOAT_CLASS_QUIET_NAN = 0x200
};

/* How to write a value. These examples are 1200, with the shortest digits. */
typedef int32_t nkfloat_notation;
enum {
    NKFLOAT_NOTATION_GENERAL = 0,    /* 1200.0, but with an exponent below 1e-4 and from 1e16 */
    NKFLOAT_NOTATION_FIXED = 1,      /* 1200 */
    NKFLOAT_NOTATION_SCIENTIFIC = 2, /* 1.2e3 */
    NKFLOAT_NOTATION_HEX = 3         /* 0x1.2cp+10 */
};

/* In place of a count of digits: the fewest that parse back to the same value. */
enum { NKFLOAT_SHORTEST = -1 };

/* A value is a sign, K exponent bits and N - 1 fraction bits, right-aligned in its type. The bits
 * above those are ignored in an operand and zero in a result. This type holds the wider formats. */
typedef struct nkfloat_u128 {
    uint64_t low;
    uint64_t high;
} nkfloat_u128;

/* A format chosen at run time: binary32 is {24, 8}. */
typedef struct nkfloat_format {
    uint32_t precision;     /* N, which counts the hidden bit */
    uint32_t exponent_bits; /* K */
} nkfloat_format;

/* NKFLOAT_OK, or the limit that the format breaks. Every operation makes this check too. */
nkfloat_status nkfloat_check_format(nkfloat_format format);

/* ---- Any format, chosen at run time. The comments apply to the named formats too. ---- */

nkfloat_status nkfloat_add(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_sub(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_mul(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_div(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_sqrt(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);

/* a * b + c, rounded once. */
nkfloat_status nkfloat_mul_add(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                               nkfloat_u128 c, nkfloat_env *env, nkfloat_u128 *result);

/* a - n * b, where n is a / b truncated (fmod) or rounded to nearest-even (remainder). */
nkfloat_status nkfloat_fmod(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_remainder(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                 nkfloat_env *env, nkfloat_u128 *result);

/* The same, and *quotient gets the sign of n with the low 31 bits of its magnitude, or 0 beside a
 * NaN. These are the x87's FPREM and FPREM1; the second is C's remquo. */
nkfloat_status nkfloat_fmod_and_quotient(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                         int32_t *quotient, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_remainder_and_quotient(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                              int32_t *quotient, nkfloat_env *env,
                                              nkfloat_u128 *result);

/* These raise no flag and heed no mode. The last three change only the sign bit, also of a NaN;
 * copy_sign gives a the sign of b. */
nkfloat_status nkfloat_classify(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                                nkfloat_class *result);
nkfloat_status nkfloat_negate(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                              nkfloat_u128 *result);
nkfloat_status nkfloat_abs(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_copy_sign(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                 nkfloat_env *env, nkfloat_u128 *result);

/* a * 2^exponent. */
nkfloat_status nkfloat_scale_b(nkfloat_format format, nkfloat_u128 a, int32_t exponent,
                               nkfloat_env *env, nkfloat_u128 *result);

/* floor(log2 |a|). A zero or a NaN gives INT32_MIN, an infinity gives INT32_MAX, and all three
 * raise invalid. */
nkfloat_status nkfloat_log_b(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             int32_t *result);

/* The next value above a, and the next below it. */
nkfloat_status nkfloat_next_up(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_next_down(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                                 nkfloat_u128 *result);

/* -0 is below +0. If one operand is a NaN, the _number forms give the other, and the rest a NaN. */
nkfloat_status nkfloat_minimum(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                               nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_maximum(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                               nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_minimum_number(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                      nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_maximum_number(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                      nkfloat_env *env, nkfloat_u128 *result);

/* IEEE 754-2008's minNum and maxNum: a number wins over a quiet NaN, but a signalling NaN gives a
 * NaN. */
nkfloat_status nkfloat_min_num(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                               nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_max_num(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                               nkfloat_env *env, nkfloat_u128 *result);

/* These compare |a| with |b|, and compare a with b only if the magnitudes are equal. */
nkfloat_status nkfloat_minimum_magnitude(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                         nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_maximum_magnitude(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                         nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_minimum_magnitude_number(nkfloat_format format, nkfloat_u128 a,
                                                nkfloat_u128 b, nkfloat_env *env,
                                                nkfloat_u128 *result);
nkfloat_status nkfloat_maximum_magnitude_number(nkfloat_format format, nkfloat_u128 a,
                                                nkfloat_u128 b, nkfloat_env *env,
                                                nkfloat_u128 *result);

/* The elementary functions, as in math.h. Each gives the exact value rounded once, and raises
 * inexact only if that changes it. Outside its domain a function gives a NaN and raises invalid;
 * at a pole it raises divide-by-zero. None sets errno.
 *
 * log is the natural logarithm, pow is a to the power b, and atan2 is the angle of the point
 * (b, a). Angles are in radians. An angle of 2^16384 or more in magnitude, which only a format with
 * K above 15 can hold, gives a NaN and raises invalid. */
/* BEGIN GENERATED */
nkfloat_status nkfloat_exp(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_exp2(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_exp10(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
nkfloat_status nkfloat_expm1(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
nkfloat_status nkfloat_log(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_log2(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_log10(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
nkfloat_status nkfloat_log1p(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
nkfloat_status nkfloat_pow(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_cbrt(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_hypot(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                             nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_sin(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_cos(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_tan(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                           nkfloat_u128 *result);
nkfloat_status nkfloat_asin(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_acos(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_atan(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_atan2(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                             nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_sinh(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_cosh(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_tanh(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                            nkfloat_u128 *result);
nkfloat_status nkfloat_asinh(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
nkfloat_status nkfloat_acosh(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
nkfloat_status nkfloat_atanh(nkfloat_format format, nkfloat_u128 a, nkfloat_env *env,
                             nkfloat_u128 *result);
/* END GENERATED */

/* The quiet comparison raises invalid only for a signalling NaN, as == does. The signaling one
 * raises it for any NaN, as < does. */
nkfloat_status nkfloat_compare_quiet(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                     nkfloat_env *env, nkfloat_order *result);
nkfloat_status nkfloat_compare_signaling(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                         nkfloat_env *env, nkfloat_order *result);

/* IEEE's total order: never unordered, and no flag. */
nkfloat_status nkfloat_compare_total(nkfloat_format format, nkfloat_u128 a, nkfloat_u128 b,
                                     nkfloat_env *env, nkfloat_order *result);

/* These round by env->rounding; for C's cast, use NKFLOAT_ROUND_TOWARD_ZERO. They raise inexact
 * only if the argument `exact` is true. */
nkfloat_status nkfloat_round_to_integral(nkfloat_format format, nkfloat_u128 a, bool exact,
                                         nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_to_i8(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                             int8_t *result);
nkfloat_status nkfloat_to_u8(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                             uint8_t *result);
nkfloat_status nkfloat_to_i16(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                              int16_t *result);
nkfloat_status nkfloat_to_u16(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                              uint16_t *result);
nkfloat_status nkfloat_to_i32(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                              int32_t *result);
nkfloat_status nkfloat_to_u32(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                              uint32_t *result);
nkfloat_status nkfloat_to_i64(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                              int64_t *result);
nkfloat_status nkfloat_to_u64(nkfloat_format format, nkfloat_u128 a, bool exact, nkfloat_env *env,
                              uint64_t *result);

/* The integer, rounded once. */
nkfloat_status nkfloat_from_i8(nkfloat_format format, int8_t a, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_from_u8(nkfloat_format format, uint8_t a, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_from_i16(nkfloat_format format, int16_t a, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_from_u16(nkfloat_format format, uint16_t a, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_from_i32(nkfloat_format format, int32_t a, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_from_u32(nkfloat_format format, uint32_t a, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_from_i64(nkfloat_format format, int64_t a, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_from_u64(nkfloat_format format, uint64_t a, nkfloat_env *env,
                                nkfloat_u128 *result);

/* Reads the `length` bytes at `text`, which need no NUL, and rounds once. The bytes must be
 * exactly one number: decimal, hex, inf or nan, with no space. An error in the text is reported
 * only if the other arguments are valid. */
nkfloat_status nkfloat_from_text(nkfloat_format format, const char *text, size_t length,
                                 nkfloat_env *env, nkfloat_u128 *result);

/* Writes a as text, ending in a NUL, into the `size` bytes at `buffer`. `digits` is the count of
 * digits after the point, up to 65535, or NKFLOAT_SHORTEST. Rounding is to nearest-even. With K
 * above 15, every notation writes hex.
 *
 * If the text does not fit, the buffer gets an empty string and the status is
 * NKFLOAT_BUFFER_TOO_SMALL. In both cases *length gets the whole text's length without the NUL,
 * unless `length` is null. If `size` is 0, `buffer` may be null. */
nkfloat_status nkfloat_to_text(nkfloat_format format, nkfloat_u128 a, nkfloat_notation notation,
                               int32_t digits, char *buffer, size_t size, size_t *length);

/* a, which is in the format `from`, rounded once to the format `to`. A named format has a
 * function for each named format, such as nkfloat_f64_to_f32. A conversion to the same format
 * quiets a signalling NaN and changes no other value. */
nkfloat_status nkfloat_convert(nkfloat_format from, nkfloat_u128 a, nkfloat_format to,
                               nkfloat_env *env, nkfloat_u128 *result);

/* ---- FP8, FP6 and FP4 ---- */

/* A small format, or an IEEE-style one. The small ones are not an nkfloat_format, since most have no
 * infinity: NKFLOAT_TYPE_E4M3FN reaches 448, where {4, 4} ends at 240. */
typedef uint32_t nkfloat_type;
#define NKFLOAT_TYPE_IEEE(precision, exponent_bits) ((precision) * 256 + (exponent_bits))
enum {
    NKFLOAT_TYPE_E8M0FNU = 1, /* a block's scale: it has no arithmetic, and no sum has this type */
    NKFLOAT_TYPE_E5M2 = 2,
    NKFLOAT_TYPE_E4M3FN = 3,
    NKFLOAT_TYPE_E4M3FNUZ = 4,
    NKFLOAT_TYPE_E5M2FNUZ = 5,
    NKFLOAT_TYPE_E4M3B11FNUZ = 6,
    NKFLOAT_TYPE_E2M3FN = 7,
    NKFLOAT_TYPE_E3M2FN = 8,
    NKFLOAT_TYPE_E2M1FN = 9,
    NKFLOAT_TYPE_F16 = NKFLOAT_TYPE_IEEE(11, 5),
    NKFLOAT_TYPE_BF16 = NKFLOAT_TYPE_IEEE(8, 8),
    NKFLOAT_TYPE_F32 = NKFLOAT_TYPE_IEEE(24, 8),
    NKFLOAT_TYPE_F64 = NKFLOAT_TYPE_IEEE(53, 11)
};

/* Converts between any two types, with one rounding. */
nkfloat_status nkfloat_cast(nkfloat_type from, nkfloat_u128 a, nkfloat_type to, nkfloat_env *env,
                            nkfloat_u128 *result);

/* These take the types from NKFLOAT_TYPE_E5M2 to NKFLOAT_TYPE_E2M1FN. */
nkfloat_status nkfloat_small_add(nkfloat_type type, uint8_t a, uint8_t b, nkfloat_env *env,
                                 uint8_t *result);
nkfloat_status nkfloat_small_sub(nkfloat_type type, uint8_t a, uint8_t b, nkfloat_env *env,
                                 uint8_t *result);
nkfloat_status nkfloat_small_mul(nkfloat_type type, uint8_t a, uint8_t b, nkfloat_env *env,
                                 uint8_t *result);
nkfloat_status nkfloat_small_div(nkfloat_type type, uint8_t a, uint8_t b, nkfloat_env *env,
                                 uint8_t *result);
nkfloat_status nkfloat_small_sqrt(nkfloat_type type, uint8_t a, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_small_mul_add(nkfloat_type type, uint8_t a, uint8_t b, uint8_t c,
                                     nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_small_compare_quiet(nkfloat_type type, uint8_t a, uint8_t b,
                                           nkfloat_env *env, nkfloat_order *result);
nkfloat_status nkfloat_small_compare_signaling(nkfloat_type type, uint8_t a, uint8_t b,
                                               nkfloat_env *env, nkfloat_order *result);

/* ---- Sums and dot products that round once ---- */

/* An array holds each value in the narrowest of uint8_t, uint16_t, uint32_t, uint64_t and
 * nkfloat_u128 that is wide enough. It may be null if the count is 0. */

/* a[0] * b[0] + ... + a[count - 1] * b[count - 1] + c. The result has the type of c. */
nkfloat_status nkfloat_dot(nkfloat_type a_type, const void *a, nkfloat_type b_type, const void *b,
                           size_t count, nkfloat_type to, nkfloat_u128 c, nkfloat_env *env,
                           nkfloat_u128 *result);

/* The same in one format, several times as quick and with less code. */
nkfloat_status nkfloat_f32_dot(const uint32_t *a, const uint32_t *b, size_t count, uint32_t c,
                               nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f64_dot(const uint64_t *a, const uint64_t *b, size_t count, uint64_t c,
                               nkfloat_env *env, uint64_t *result);

/* terms[0] + ... + terms[count - 1] + c. */
nkfloat_status nkfloat_sum(nkfloat_type from, const void *terms, size_t count, nkfloat_type to,
                           nkfloat_u128 c, nkfloat_env *env, nkfloat_u128 *result);

/* A block is an array of bytes: its scale, and then 32 elements, or 16 for NVFP4. */
typedef uint32_t nkfloat_block;
enum {
    NKFLOAT_BLOCK_MXE4M3FN = 1,
    NKFLOAT_BLOCK_MXE5M2 = 2,
    NKFLOAT_BLOCK_MXE2M3FN = 3,
    NKFLOAT_BLOCK_MXE3M2FN = 4,
    NKFLOAT_BLOCK_MXE2M1FN = 5,
    NKFLOAT_BLOCK_MXINT8 = 6,
    NKFLOAT_BLOCK_NVFP4 = 7
};

/* How to choose a block's scale: as its specification says, or so that no element saturates. */
typedef int32_t nkfloat_scaling;
enum { NKFLOAT_SCALING_STANDARD = 0, NKFLOAT_SCALING_ROUNDED_UP = 1 };

/* From an array of one value for each element to a block, and back. The two must not overlap.
 * Neither function raises NKFLOAT_FLAG_ROUNDED_AWAY. */
nkfloat_status nkfloat_block_quantize(nkfloat_block block, nkfloat_type from, const void *values,
                                      nkfloat_scaling scaling, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_block_dequantize(nkfloat_block block, const uint8_t *a, nkfloat_type to,
                                        nkfloat_env *env, void *result);

/* The dot product of two blocks' values, plus c. */
nkfloat_status nkfloat_block_dot(nkfloat_block block, const uint8_t *a, const uint8_t *b,
                                 nkfloat_type to, nkfloat_u128 c, nkfloat_env *env,
                                 nkfloat_u128 *result);

/* ---- The named formats: binary16, bfloat16, binary32, binary64 and binary128; f32ext and f64ext,
 * which have wider exponents; and f80, the x87's. ----
 *
 * In an f80, `low` is the significand with its leading bit, and `high` the sign and exponent. An
 * encoding that the x87 rejects is read as a signalling NaN.
 *
 * Do not edit the generated parts of this file. "The C header" in docs/architecture.md has the
 * command that writes them. */
/* BEGIN GENERATED */

/* f16: N = 11, K = 5. */
nkfloat_status nkfloat_f16_add(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_sub(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_mul(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_div(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_sqrt(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_mul_add(uint16_t a, uint16_t b, uint16_t c, nkfloat_env *env,
                                   uint16_t *result);
nkfloat_status nkfloat_f16_fmod(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_remainder(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_fmod_and_quotient(uint16_t a, uint16_t b, int32_t *quotient,
                                             nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_remainder_and_quotient(uint16_t a, uint16_t b, int32_t *quotient,
                                                  nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_classify(uint16_t a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f16_negate(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_abs(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_copy_sign(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_scale_b(uint16_t a, int32_t exponent, nkfloat_env *env,
                                   uint16_t *result);
nkfloat_status nkfloat_f16_log_b(uint16_t a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f16_next_up(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_next_down(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_minimum(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_maximum(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_minimum_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                          uint16_t *result);
nkfloat_status nkfloat_f16_maximum_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                          uint16_t *result);
nkfloat_status nkfloat_f16_min_num(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_max_num(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_minimum_magnitude(uint16_t a, uint16_t b, nkfloat_env *env,
                                             uint16_t *result);
nkfloat_status nkfloat_f16_maximum_magnitude(uint16_t a, uint16_t b, nkfloat_env *env,
                                             uint16_t *result);
nkfloat_status nkfloat_f16_minimum_magnitude_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                                    uint16_t *result);
nkfloat_status nkfloat_f16_maximum_magnitude_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                                    uint16_t *result);
nkfloat_status nkfloat_f16_exp(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_exp2(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_exp10(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_expm1(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_log(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_log2(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_log10(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_log1p(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_pow(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_cbrt(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_hypot(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_sin(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_cos(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_tan(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_asin(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_acos(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_atan(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_atan2(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_sinh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_cosh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_tanh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_asinh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_acosh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_atanh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_compare_quiet(uint16_t a, uint16_t b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f16_compare_signaling(uint16_t a, uint16_t b, nkfloat_env *env,
                                             nkfloat_order *result);
nkfloat_status nkfloat_f16_compare_total(uint16_t a, uint16_t b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f16_round_to_integral(uint16_t a, bool exact, nkfloat_env *env,
                                             uint16_t *result);
nkfloat_status nkfloat_f16_to_i8(uint16_t a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f16_to_u8(uint16_t a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f16_to_i16(uint16_t a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f16_to_u16(uint16_t a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_to_i32(uint16_t a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f16_to_u32(uint16_t a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f16_to_i64(uint16_t a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f16_to_u64(uint16_t a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f16_from_i8(int8_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_u8(uint8_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_i16(int16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_u16(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_i32(int32_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_u32(uint32_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_i64(int64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_u64(uint64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_from_text(const char *text, size_t length, nkfloat_env *env,
                                     uint16_t *result);
nkfloat_status nkfloat_f16_to_text(uint16_t a, nkfloat_notation notation, int32_t digits,
                                   char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f16_to_f16(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_to_bf16(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f16_to_f32(uint16_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f16_to_f32ext(uint16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f16_to_f64(uint16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f16_to_f64ext(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f16_to_f80(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f16_to_f128(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);

/* bf16: N = 8, K = 8. */
nkfloat_status nkfloat_bf16_add(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_sub(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_mul(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_div(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_sqrt(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_mul_add(uint16_t a, uint16_t b, uint16_t c, nkfloat_env *env,
                                    uint16_t *result);
nkfloat_status nkfloat_bf16_fmod(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_remainder(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_fmod_and_quotient(uint16_t a, uint16_t b, int32_t *quotient,
                                              nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_remainder_and_quotient(uint16_t a, uint16_t b, int32_t *quotient,
                                                   nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_classify(uint16_t a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_bf16_negate(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_abs(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_copy_sign(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_scale_b(uint16_t a, int32_t exponent, nkfloat_env *env,
                                    uint16_t *result);
nkfloat_status nkfloat_bf16_log_b(uint16_t a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_bf16_next_up(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_next_down(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_minimum(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_maximum(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_minimum_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                           uint16_t *result);
nkfloat_status nkfloat_bf16_maximum_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                           uint16_t *result);
nkfloat_status nkfloat_bf16_min_num(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_max_num(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_minimum_magnitude(uint16_t a, uint16_t b, nkfloat_env *env,
                                              uint16_t *result);
nkfloat_status nkfloat_bf16_maximum_magnitude(uint16_t a, uint16_t b, nkfloat_env *env,
                                              uint16_t *result);
nkfloat_status nkfloat_bf16_minimum_magnitude_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                                     uint16_t *result);
nkfloat_status nkfloat_bf16_maximum_magnitude_number(uint16_t a, uint16_t b, nkfloat_env *env,
                                                     uint16_t *result);
nkfloat_status nkfloat_bf16_exp(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_exp2(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_exp10(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_expm1(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_log(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_log2(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_log10(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_log1p(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_pow(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_cbrt(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_hypot(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_sin(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_cos(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_tan(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_asin(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_acos(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_atan(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_atan2(uint16_t a, uint16_t b, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_sinh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_cosh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_tanh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_asinh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_acosh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_atanh(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_compare_quiet(uint16_t a, uint16_t b, nkfloat_env *env,
                                          nkfloat_order *result);
nkfloat_status nkfloat_bf16_compare_signaling(uint16_t a, uint16_t b, nkfloat_env *env,
                                              nkfloat_order *result);
nkfloat_status nkfloat_bf16_compare_total(uint16_t a, uint16_t b, nkfloat_env *env,
                                          nkfloat_order *result);
nkfloat_status nkfloat_bf16_round_to_integral(uint16_t a, bool exact, nkfloat_env *env,
                                              uint16_t *result);
nkfloat_status nkfloat_bf16_to_i8(uint16_t a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_bf16_to_u8(uint16_t a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_bf16_to_i16(uint16_t a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_bf16_to_u16(uint16_t a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_to_i32(uint16_t a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_bf16_to_u32(uint16_t a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_bf16_to_i64(uint16_t a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_bf16_to_u64(uint16_t a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_bf16_from_i8(int8_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_u8(uint8_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_i16(int16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_u16(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_i32(int32_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_u32(uint32_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_i64(int64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_u64(uint64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_from_text(const char *text, size_t length, nkfloat_env *env,
                                      uint16_t *result);
nkfloat_status nkfloat_bf16_to_text(uint16_t a, nkfloat_notation notation, int32_t digits,
                                    char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_bf16_to_f16(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_to_bf16(uint16_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_bf16_to_f32(uint16_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_bf16_to_f32ext(uint16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_bf16_to_f64(uint16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_bf16_to_f64ext(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_bf16_to_f80(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_bf16_to_f128(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);

/* f32: N = 24, K = 8. */
nkfloat_status nkfloat_f32_add(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_sub(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_mul(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_div(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_sqrt(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_mul_add(uint32_t a, uint32_t b, uint32_t c, nkfloat_env *env,
                                   uint32_t *result);
nkfloat_status nkfloat_f32_fmod(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_remainder(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_fmod_and_quotient(uint32_t a, uint32_t b, int32_t *quotient,
                                             nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_remainder_and_quotient(uint32_t a, uint32_t b, int32_t *quotient,
                                                  nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_classify(uint32_t a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f32_negate(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_abs(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_copy_sign(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_scale_b(uint32_t a, int32_t exponent, nkfloat_env *env,
                                   uint32_t *result);
nkfloat_status nkfloat_f32_log_b(uint32_t a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f32_next_up(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_next_down(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_minimum(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_maximum(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_minimum_number(uint32_t a, uint32_t b, nkfloat_env *env,
                                          uint32_t *result);
nkfloat_status nkfloat_f32_maximum_number(uint32_t a, uint32_t b, nkfloat_env *env,
                                          uint32_t *result);
nkfloat_status nkfloat_f32_min_num(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_max_num(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_minimum_magnitude(uint32_t a, uint32_t b, nkfloat_env *env,
                                             uint32_t *result);
nkfloat_status nkfloat_f32_maximum_magnitude(uint32_t a, uint32_t b, nkfloat_env *env,
                                             uint32_t *result);
nkfloat_status nkfloat_f32_minimum_magnitude_number(uint32_t a, uint32_t b, nkfloat_env *env,
                                                    uint32_t *result);
nkfloat_status nkfloat_f32_maximum_magnitude_number(uint32_t a, uint32_t b, nkfloat_env *env,
                                                    uint32_t *result);
nkfloat_status nkfloat_f32_exp(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_exp2(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_exp10(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_expm1(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_log(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_log2(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_log10(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_log1p(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_pow(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_cbrt(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_hypot(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_sin(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_cos(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_tan(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_asin(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_acos(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_atan(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_atan2(uint32_t a, uint32_t b, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_sinh(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_cosh(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_tanh(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_asinh(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_acosh(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_atanh(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_compare_quiet(uint32_t a, uint32_t b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f32_compare_signaling(uint32_t a, uint32_t b, nkfloat_env *env,
                                             nkfloat_order *result);
nkfloat_status nkfloat_f32_compare_total(uint32_t a, uint32_t b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f32_round_to_integral(uint32_t a, bool exact, nkfloat_env *env,
                                             uint32_t *result);
nkfloat_status nkfloat_f32_to_i8(uint32_t a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f32_to_u8(uint32_t a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f32_to_i16(uint32_t a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f32_to_u16(uint32_t a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f32_to_i32(uint32_t a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f32_to_u32(uint32_t a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_to_i64(uint32_t a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f32_to_u64(uint32_t a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32_from_i8(int8_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_u8(uint8_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_i16(int16_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_u16(uint16_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_i32(int32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_u32(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_i64(int64_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_u64(uint64_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_from_text(const char *text, size_t length, nkfloat_env *env,
                                     uint32_t *result);
nkfloat_status nkfloat_f32_to_text(uint32_t a, nkfloat_notation notation, int32_t digits,
                                   char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f32_to_f16(uint32_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f32_to_bf16(uint32_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f32_to_f32(uint32_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32_to_f32ext(uint32_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32_to_f64(uint32_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32_to_f64ext(uint32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f32_to_f80(uint32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f32_to_f128(uint32_t a, nkfloat_env *env, nkfloat_u128 *result);

/* f32ext: N = 24, K = 11. */
nkfloat_status nkfloat_f32ext_add(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_sub(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_mul(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_div(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_sqrt(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_mul_add(uint64_t a, uint64_t b, uint64_t c, nkfloat_env *env,
                                      uint64_t *result);
nkfloat_status nkfloat_f32ext_fmod(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_remainder(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_fmod_and_quotient(uint64_t a, uint64_t b, int32_t *quotient,
                                                nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_remainder_and_quotient(uint64_t a, uint64_t b, int32_t *quotient,
                                                     nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_classify(uint64_t a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f32ext_negate(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_abs(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_copy_sign(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_scale_b(uint64_t a, int32_t exponent, nkfloat_env *env,
                                      uint64_t *result);
nkfloat_status nkfloat_f32ext_log_b(uint64_t a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f32ext_next_up(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_next_down(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_minimum(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_maximum(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_minimum_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                             uint64_t *result);
nkfloat_status nkfloat_f32ext_maximum_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                             uint64_t *result);
nkfloat_status nkfloat_f32ext_min_num(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_max_num(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_minimum_magnitude(uint64_t a, uint64_t b, nkfloat_env *env,
                                                uint64_t *result);
nkfloat_status nkfloat_f32ext_maximum_magnitude(uint64_t a, uint64_t b, nkfloat_env *env,
                                                uint64_t *result);
nkfloat_status nkfloat_f32ext_minimum_magnitude_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                                       uint64_t *result);
nkfloat_status nkfloat_f32ext_maximum_magnitude_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                                       uint64_t *result);
nkfloat_status nkfloat_f32ext_exp(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_exp2(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_exp10(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_expm1(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_log(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_log2(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_log10(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_log1p(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_pow(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_cbrt(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_hypot(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_sin(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_cos(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_tan(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_asin(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_acos(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_atan(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_atan2(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_sinh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_cosh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_tanh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_asinh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_acosh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_atanh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_compare_quiet(uint64_t a, uint64_t b, nkfloat_env *env,
                                            nkfloat_order *result);
nkfloat_status nkfloat_f32ext_compare_signaling(uint64_t a, uint64_t b, nkfloat_env *env,
                                                nkfloat_order *result);
nkfloat_status nkfloat_f32ext_compare_total(uint64_t a, uint64_t b, nkfloat_env *env,
                                            nkfloat_order *result);
nkfloat_status nkfloat_f32ext_round_to_integral(uint64_t a, bool exact, nkfloat_env *env,
                                                uint64_t *result);
nkfloat_status nkfloat_f32ext_to_i8(uint64_t a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f32ext_to_u8(uint64_t a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f32ext_to_i16(uint64_t a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f32ext_to_u16(uint64_t a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f32ext_to_i32(uint64_t a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f32ext_to_u32(uint64_t a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32ext_to_i64(uint64_t a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f32ext_to_u64(uint64_t a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_i8(int8_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_u8(uint8_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_i16(int16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_u16(uint16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_i32(int32_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_u32(uint32_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_i64(int64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_u64(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_from_text(const char *text, size_t length, nkfloat_env *env,
                                        uint64_t *result);
nkfloat_status nkfloat_f32ext_to_text(uint64_t a, nkfloat_notation notation, int32_t digits,
                                      char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f32ext_to_f16(uint64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f32ext_to_bf16(uint64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f32ext_to_f32(uint64_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f32ext_to_f32ext(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_to_f64(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f32ext_to_f64ext(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f32ext_to_f80(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f32ext_to_f128(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);

/* f64: N = 53, K = 11. */
nkfloat_status nkfloat_f64_add(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_sub(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_mul(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_div(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_sqrt(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_mul_add(uint64_t a, uint64_t b, uint64_t c, nkfloat_env *env,
                                   uint64_t *result);
nkfloat_status nkfloat_f64_fmod(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_remainder(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_fmod_and_quotient(uint64_t a, uint64_t b, int32_t *quotient,
                                             nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_remainder_and_quotient(uint64_t a, uint64_t b, int32_t *quotient,
                                                  nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_classify(uint64_t a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f64_negate(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_abs(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_copy_sign(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_scale_b(uint64_t a, int32_t exponent, nkfloat_env *env,
                                   uint64_t *result);
nkfloat_status nkfloat_f64_log_b(uint64_t a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f64_next_up(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_next_down(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_minimum(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_maximum(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_minimum_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                          uint64_t *result);
nkfloat_status nkfloat_f64_maximum_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                          uint64_t *result);
nkfloat_status nkfloat_f64_min_num(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_max_num(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_minimum_magnitude(uint64_t a, uint64_t b, nkfloat_env *env,
                                             uint64_t *result);
nkfloat_status nkfloat_f64_maximum_magnitude(uint64_t a, uint64_t b, nkfloat_env *env,
                                             uint64_t *result);
nkfloat_status nkfloat_f64_minimum_magnitude_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                                    uint64_t *result);
nkfloat_status nkfloat_f64_maximum_magnitude_number(uint64_t a, uint64_t b, nkfloat_env *env,
                                                    uint64_t *result);
nkfloat_status nkfloat_f64_exp(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_exp2(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_exp10(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_expm1(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_log(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_log2(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_log10(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_log1p(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_pow(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_cbrt(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_hypot(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_sin(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_cos(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_tan(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_asin(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_acos(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_atan(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_atan2(uint64_t a, uint64_t b, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_sinh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_cosh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_tanh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_asinh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_acosh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_atanh(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_compare_quiet(uint64_t a, uint64_t b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f64_compare_signaling(uint64_t a, uint64_t b, nkfloat_env *env,
                                             nkfloat_order *result);
nkfloat_status nkfloat_f64_compare_total(uint64_t a, uint64_t b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f64_round_to_integral(uint64_t a, bool exact, nkfloat_env *env,
                                             uint64_t *result);
nkfloat_status nkfloat_f64_to_i8(uint64_t a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f64_to_u8(uint64_t a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f64_to_i16(uint64_t a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f64_to_u16(uint64_t a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f64_to_i32(uint64_t a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f64_to_u32(uint64_t a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f64_to_i64(uint64_t a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f64_to_u64(uint64_t a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_i8(int8_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_u8(uint8_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_i16(int16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_u16(uint16_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_i32(int32_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_u32(uint32_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_i64(int64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_u64(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_from_text(const char *text, size_t length, nkfloat_env *env,
                                     uint64_t *result);
nkfloat_status nkfloat_f64_to_text(uint64_t a, nkfloat_notation notation, int32_t digits,
                                   char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f64_to_f16(uint64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f64_to_bf16(uint64_t a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f64_to_f32(uint64_t a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f64_to_f32ext(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_to_f64(uint64_t a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64_to_f64ext(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64_to_f80(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64_to_f128(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);

/* f64ext: N = 53, K = 15. */
nkfloat_status nkfloat_f64ext_add(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_sub(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_mul(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_div(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_sqrt(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_mul_add(nkfloat_u128 a, nkfloat_u128 b, nkfloat_u128 c,
                                      nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_fmod(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_remainder(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                        nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_fmod_and_quotient(nkfloat_u128 a, nkfloat_u128 b, int32_t *quotient,
                                                nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_remainder_and_quotient(nkfloat_u128 a, nkfloat_u128 b,
                                                     int32_t *quotient, nkfloat_env *env,
                                                     nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_classify(nkfloat_u128 a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f64ext_negate(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_abs(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_copy_sign(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                        nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_scale_b(nkfloat_u128 a, int32_t exponent, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_log_b(nkfloat_u128 a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f64ext_next_up(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_next_down(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_minimum(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_maximum(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_minimum_number(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                             nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_maximum_number(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                             nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_min_num(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_max_num(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_minimum_magnitude(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                                nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_maximum_magnitude(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                                nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_minimum_magnitude_number(nkfloat_u128 a, nkfloat_u128 b,
                                                       nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_maximum_magnitude_number(nkfloat_u128 a, nkfloat_u128 b,
                                                       nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_exp(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_exp2(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_exp10(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_expm1(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_log(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_log2(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_log10(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_log1p(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_pow(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_cbrt(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_hypot(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_sin(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_cos(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_tan(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_asin(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_acos(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_atan(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_atan2(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_sinh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_cosh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_tanh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_asinh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_acosh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_atanh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_compare_quiet(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                            nkfloat_order *result);
nkfloat_status nkfloat_f64ext_compare_signaling(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                                nkfloat_order *result);
nkfloat_status nkfloat_f64ext_compare_total(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                            nkfloat_order *result);
nkfloat_status nkfloat_f64ext_round_to_integral(nkfloat_u128 a, bool exact, nkfloat_env *env,
                                                nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_to_i8(nkfloat_u128 a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f64ext_to_u8(nkfloat_u128 a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f64ext_to_i16(nkfloat_u128 a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f64ext_to_u16(nkfloat_u128 a, bool exact, nkfloat_env *env,
                                     uint16_t *result);
nkfloat_status nkfloat_f64ext_to_i32(nkfloat_u128 a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f64ext_to_u32(nkfloat_u128 a, bool exact, nkfloat_env *env,
                                     uint32_t *result);
nkfloat_status nkfloat_f64ext_to_i64(nkfloat_u128 a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f64ext_to_u64(nkfloat_u128 a, bool exact, nkfloat_env *env,
                                     uint64_t *result);
nkfloat_status nkfloat_f64ext_from_i8(int8_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_u8(uint8_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_i16(int16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_u16(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_i32(int32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_u32(uint32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_i64(int64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_u64(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_from_text(const char *text, size_t length, nkfloat_env *env,
                                        nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_to_text(nkfloat_u128 a, nkfloat_notation notation, int32_t digits,
                                      char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f64ext_to_f16(nkfloat_u128 a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f64ext_to_bf16(nkfloat_u128 a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f64ext_to_f32(nkfloat_u128 a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f64ext_to_f32ext(nkfloat_u128 a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64ext_to_f64(nkfloat_u128 a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f64ext_to_f64ext(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_to_f80(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f64ext_to_f128(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);

/* f80: N = 64, K = 15. */
nkfloat_status nkfloat_f80_add(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_f80_sub(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_f80_mul(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_f80_div(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_f80_sqrt(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_mul_add(nkfloat_u128 a, nkfloat_u128 b, nkfloat_u128 c, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f80_fmod(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_f80_remainder(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                     nkfloat_u128 *result);
nkfloat_status nkfloat_f80_fmod_and_quotient(nkfloat_u128 a, nkfloat_u128 b, int32_t *quotient,
                                             nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_remainder_and_quotient(nkfloat_u128 a, nkfloat_u128 b, int32_t *quotient,
                                                  nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_classify(nkfloat_u128 a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f80_negate(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_abs(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_copy_sign(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                     nkfloat_u128 *result);
nkfloat_status nkfloat_f80_scale_b(nkfloat_u128 a, int32_t exponent, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f80_log_b(nkfloat_u128 a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f80_next_up(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_next_down(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_minimum(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f80_maximum(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f80_minimum_number(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                          nkfloat_u128 *result);
nkfloat_status nkfloat_f80_maximum_number(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                          nkfloat_u128 *result);
nkfloat_status nkfloat_f80_min_num(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f80_max_num(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f80_minimum_magnitude(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                             nkfloat_u128 *result);
nkfloat_status nkfloat_f80_maximum_magnitude(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                             nkfloat_u128 *result);
nkfloat_status nkfloat_f80_minimum_magnitude_number(nkfloat_u128 a, nkfloat_u128 b,
                                                    nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_maximum_magnitude_number(nkfloat_u128 a, nkfloat_u128 b,
                                                    nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_exp(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_exp2(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_exp10(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_expm1(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_log(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_log2(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_log10(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_log1p(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_pow(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                               nkfloat_u128 *result);
nkfloat_status nkfloat_f80_cbrt(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_hypot(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                 nkfloat_u128 *result);
nkfloat_status nkfloat_f80_sin(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_cos(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_tan(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_asin(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_acos(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_atan(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_atan2(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                 nkfloat_u128 *result);
nkfloat_status nkfloat_f80_sinh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_cosh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_tanh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_asinh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_acosh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_atanh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_compare_quiet(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f80_compare_signaling(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                             nkfloat_order *result);
nkfloat_status nkfloat_f80_compare_total(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                         nkfloat_order *result);
nkfloat_status nkfloat_f80_round_to_integral(nkfloat_u128 a, bool exact, nkfloat_env *env,
                                             nkfloat_u128 *result);
nkfloat_status nkfloat_f80_to_i8(nkfloat_u128 a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f80_to_u8(nkfloat_u128 a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f80_to_i16(nkfloat_u128 a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f80_to_u16(nkfloat_u128 a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f80_to_i32(nkfloat_u128 a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f80_to_u32(nkfloat_u128 a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f80_to_i64(nkfloat_u128 a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f80_to_u64(nkfloat_u128 a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f80_from_i8(int8_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_u8(uint8_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_i16(int16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_u16(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_i32(int32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_u32(uint32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_i64(int64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_u64(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_from_text(const char *text, size_t length, nkfloat_env *env,
                                     nkfloat_u128 *result);
nkfloat_status nkfloat_f80_to_text(nkfloat_u128 a, nkfloat_notation notation, int32_t digits,
                                   char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f80_to_f16(nkfloat_u128 a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f80_to_bf16(nkfloat_u128 a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f80_to_f32(nkfloat_u128 a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f80_to_f32ext(nkfloat_u128 a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f80_to_f64(nkfloat_u128 a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f80_to_f64ext(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_to_f80(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f80_to_f128(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);

/* f128: N = 113, K = 15. */
nkfloat_status nkfloat_f128_add(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_f128_sub(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_f128_mul(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_f128_div(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_f128_sqrt(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_mul_add(nkfloat_u128 a, nkfloat_u128 b, nkfloat_u128 c,
                                    nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_fmod(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                 nkfloat_u128 *result);
nkfloat_status nkfloat_f128_remainder(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f128_fmod_and_quotient(nkfloat_u128 a, nkfloat_u128 b, int32_t *quotient,
                                              nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_remainder_and_quotient(nkfloat_u128 a, nkfloat_u128 b,
                                                   int32_t *quotient, nkfloat_env *env,
                                                   nkfloat_u128 *result);
nkfloat_status nkfloat_f128_classify(nkfloat_u128 a, nkfloat_env *env, nkfloat_class *result);
nkfloat_status nkfloat_f128_negate(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_abs(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_copy_sign(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f128_scale_b(nkfloat_u128 a, int32_t exponent, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f128_log_b(nkfloat_u128 a, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f128_next_up(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_next_down(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_minimum(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f128_maximum(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f128_minimum_number(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                           nkfloat_u128 *result);
nkfloat_status nkfloat_f128_maximum_number(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                           nkfloat_u128 *result);
nkfloat_status nkfloat_f128_min_num(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f128_max_num(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                    nkfloat_u128 *result);
nkfloat_status nkfloat_f128_minimum_magnitude(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                              nkfloat_u128 *result);
nkfloat_status nkfloat_f128_maximum_magnitude(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                              nkfloat_u128 *result);
nkfloat_status nkfloat_f128_minimum_magnitude_number(nkfloat_u128 a, nkfloat_u128 b,
                                                     nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_maximum_magnitude_number(nkfloat_u128 a, nkfloat_u128 b,
                                                     nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_exp(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_exp2(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_exp10(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_expm1(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_log(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_log2(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_log10(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_log1p(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_pow(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                nkfloat_u128 *result);
nkfloat_status nkfloat_f128_cbrt(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_hypot(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f128_sin(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_cos(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_tan(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_asin(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_acos(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_atan(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_atan2(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                  nkfloat_u128 *result);
nkfloat_status nkfloat_f128_sinh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_cosh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_tanh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_asinh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_acosh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_atanh(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_compare_quiet(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                          nkfloat_order *result);
nkfloat_status nkfloat_f128_compare_signaling(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                              nkfloat_order *result);
nkfloat_status nkfloat_f128_compare_total(nkfloat_u128 a, nkfloat_u128 b, nkfloat_env *env,
                                          nkfloat_order *result);
nkfloat_status nkfloat_f128_round_to_integral(nkfloat_u128 a, bool exact, nkfloat_env *env,
                                              nkfloat_u128 *result);
nkfloat_status nkfloat_f128_to_i8(nkfloat_u128 a, bool exact, nkfloat_env *env, int8_t *result);
nkfloat_status nkfloat_f128_to_u8(nkfloat_u128 a, bool exact, nkfloat_env *env, uint8_t *result);
nkfloat_status nkfloat_f128_to_i16(nkfloat_u128 a, bool exact, nkfloat_env *env, int16_t *result);
nkfloat_status nkfloat_f128_to_u16(nkfloat_u128 a, bool exact, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f128_to_i32(nkfloat_u128 a, bool exact, nkfloat_env *env, int32_t *result);
nkfloat_status nkfloat_f128_to_u32(nkfloat_u128 a, bool exact, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f128_to_i64(nkfloat_u128 a, bool exact, nkfloat_env *env, int64_t *result);
nkfloat_status nkfloat_f128_to_u64(nkfloat_u128 a, bool exact, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f128_from_i8(int8_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_u8(uint8_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_i16(int16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_u16(uint16_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_i32(int32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_u32(uint32_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_i64(int64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_u64(uint64_t a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_from_text(const char *text, size_t length, nkfloat_env *env,
                                      nkfloat_u128 *result);
nkfloat_status nkfloat_f128_to_text(nkfloat_u128 a, nkfloat_notation notation, int32_t digits,
                                    char *buffer, size_t size, size_t *length);
nkfloat_status nkfloat_f128_to_f16(nkfloat_u128 a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f128_to_bf16(nkfloat_u128 a, nkfloat_env *env, uint16_t *result);
nkfloat_status nkfloat_f128_to_f32(nkfloat_u128 a, nkfloat_env *env, uint32_t *result);
nkfloat_status nkfloat_f128_to_f32ext(nkfloat_u128 a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f128_to_f64(nkfloat_u128 a, nkfloat_env *env, uint64_t *result);
nkfloat_status nkfloat_f128_to_f64ext(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_to_f80(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
nkfloat_status nkfloat_f128_to_f128(nkfloat_u128 a, nkfloat_env *env, nkfloat_u128 *result);
/* END GENERATED */

#ifdef __cplusplus
}
#endif

#endif
