/* Checks the static library through its header, as C99 and as C++. Expected values come from the
 * host's FPU, from exact arithmetic on small numbers, and from the formats' definitions. */
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "nkfloat.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define CHECK(condition) check(condition, #condition, __func__, __LINE__)
#define OK(call) CHECK((call) == NKFLOAT_OK)

static long checks, failures;
static const nkfloat_env fresh = NKFLOAT_ENV_DEFAULT;

static bool check(bool passed, const char *condition, const char *function, int line) {
    checks++;
    if (!passed && failures++ < 20) printf("check.c:%d: %s: %s\n", line, function, condition);
    return passed;
}

static uint64_t bits_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static int take_host_flags(void) {
    int raised = fetestexcept(FE_ALL_EXCEPT);
    feclearexcept(FE_ALL_EXCEPT);
    return (raised & FE_INEXACT ? NKFLOAT_FLAG_INEXACT : 0) |
           (raised & FE_UNDERFLOW ? NKFLOAT_FLAG_UNDERFLOW : 0) |
           (raised & FE_OVERFLOW ? NKFLOAT_FLAG_OVERFLOW : 0) |
           (raised & FE_DIVBYZERO ? NKFLOAT_FLAG_DIVIDE_BY_ZERO : 0) |
           (raised & FE_INVALID ? NKFLOAT_FLAG_INVALID : 0);
}

/* ---- Results and flags are those of the host's FPU, in its four rounding modes. ---- */

static const struct { int host; uint8_t ours; } modes[] = {
    {FE_TONEAREST, NKFLOAT_ROUND_NEAREST_EVEN}, {FE_TOWARDZERO, NKFLOAT_ROUND_TOWARD_ZERO},
    {FE_UPWARD, NKFLOAT_ROUND_TOWARD_POSITIVE}, {FE_DOWNWARD, NKFLOAT_ROUND_TOWARD_NEGATIVE},
};

#define AS_HOST(call, expression, bytes)                                                           \
    env.flags = 0;                                                                                 \
    OK(call);                                                                                      \
    memcpy(&got, &result, bytes);                                                                  \
    take_host_flags();                                                                             \
    expected = expression;                                                                         \
    if (!CHECK(take_host_flags() == env.flags &&                                                   \
               (isnan(expected) ? isnan(got)                                                       \
                                : got == expected && !signbit(got) == !signbit(expected))) &&      \
        failures < 20)                                                                             \
    printf("    %s, mode %d, x = %La, y = %La\n", #expression, env.rounding, 1.0L * x, 1.0L * y)

#define MATCHES_THE_HOST(name, T, Host, LIMIT, suffix, bytes)                                      \
    static void name##_matches_the_host(void) {                                                    \
        const Host values[] = {0, 1, -1, 3, (Host)0.1L, (Host)-7.3L, LIMIT##_MAX, LIMIT##_MIN,     \
                               -LIMIT##_MIN / 3, LIMIT##_EPSILON / 2, INFINITY, -INFINITY};        \
        for (size_t i = 0; i < COUNT(modes) * COUNT(values) * COUNT(values); i++) {                \
            const Host first = values[i / COUNT(modes) / COUNT(values)];                           \
            const Host second = values[i / COUNT(modes) % COUNT(values)];                          \
            volatile Host x = first, y = second, expected;                                         \
            Host got = 0;                                                                          \
            T a, b, result;                                                                        \
            nkfloat_env env = fresh;                                                               \
            memcpy(&a, &first, sizeof a);                                                          \
            memcpy(&b, &second, sizeof b);                                                         \
            env.rounding = modes[i % COUNT(modes)].ours;                                           \
            fesetround(modes[i % COUNT(modes)].host);                                              \
            AS_HOST(nkfloat_##name##_add(a, b, &env, &result), x + y, bytes);                      \
            AS_HOST(nkfloat_##name##_sub(a, b, &env, &result), x - y, bytes);                      \
            AS_HOST(nkfloat_##name##_mul(a, b, &env, &result), x * y, bytes);                      \
            AS_HOST(nkfloat_##name##_div(a, b, &env, &result), x / y, bytes);                      \
            AS_HOST(nkfloat_##name##_sqrt(a, &env, &result), sqrt##suffix(x), bytes);              \
            AS_HOST(nkfloat_##name##_mul_add(a, b, a, &env, &result), fma##suffix(x, y, x),        \
                    bytes);                                                                        \
            fesetround(FE_TONEAREST);                                                              \
        }                                                                                          \
    }

MATCHES_THE_HOST(f32, uint32_t, float, FLT, f, 4)
MATCHES_THE_HOST(f64, uint64_t, double, DBL, , 8)
#ifdef __x86_64__
MATCHES_THE_HOST(f80, nkfloat_u128, long double, LDBL, l, 10)
#endif

/* ---- Each name leads to its own operation, in its own format. ---- */

static const nkfloat_format n40k9 = {40, 9}, binary64 = {53, 11};

static const uint16_t one_f16 = 0x3C00, one_bf16 = 0x3F80;
static const uint32_t one_f32 = 0x3F800000;
static const uint64_t one_f32ext = UINT64_C(0x3FF) << 23, one_f64 = UINT64_C(0x3FF) << 52;
static const nkfloat_u128 one_f64ext = {UINT64_C(0xFFF) << 52, 0x3},
                          one_f80 = {UINT64_C(1) << 63, 0x3FFF},
                          one_f128 = {0, UINT64_C(0x3FFF) << 48},
                          one_n40k9 = {UINT64_C(0xFF) << 39, 0};

static nkfloat_status n40k9_to_f64(nkfloat_u128 a, nkfloat_env *env, uint64_t *result) {
    nkfloat_u128 wide = {0, 0};
    nkfloat_status status = nkfloat_convert(n40k9, a, binary64, env, &wide);
    *result = wide.low;
    return status;
}

#define ALONE(operand) operand
#define AFTER_FORMAT(operand) n40k9, operand

/* `call` leaves `value` in `result`, and raises just `raised`. */
#define GIVES(call, value, raised)                                                                 \
    env.flags = 0;                                                                                 \
    OK(call);                                                                                      \
    CHECK(env.flags == (raised));                                                                  \
    OK(to_f64(result, &env, &wide));                                                               \
    CHECK(wide == bits_of(value))

#define ANSWERS(call, answer, expected, raised)                                                    \
    env.flags = 0;                                                                                 \
    OK(call);                                                                                      \
    CHECK(answer == (expected) && env.flags == (raised))

#define HAS_EVERY_OPERATION(name, P, T, A, widen)                                                  \
    static void name##_has_every_operation(void) {                                                 \
        const int inexact = NKFLOAT_FLAG_INEXACT, invalid = NKFLOAT_FLAG_INVALID;                  \
        nkfloat_status (*to_f64)(T, nkfloat_env *, uint64_t *) = widen;                            \
        nkfloat_env env = fresh;                                                                   \
        T one = one_##name, seven, two, zero, nan, infinity, minus_3_5, result;                    \
        int32_t i32;                                                                               \
        char text[8];                                                                              \
        uint32_t u32;                                                                              \
        int64_t i64;                                                                               \
        uint64_t wide;                                                                             \
        OK(P##_from_u64(A(7), &env, &seven));                                                      \
        OK(P##_from_u64(A(2), &env, &two));                                                        \
        OK(P##_from_u64(A(0), &env, &zero));                                                       \
        OK(P##_div(A(zero), zero, &env, &nan));                                                    \
        OK(P##_div(A(one), zero, &env, &infinity));                                                \
        GIVES(P##_from_i64(A(-7), &env, &result), -7, 0);                                          \
        GIVES(P##_scale_b(A(result), -1, &env, &result), -3.5, 0);                                 \
        minus_3_5 = result;                                                                        \
        GIVES(P##_add(A(seven), two, &env, &result), 9, 0);                                        \
        GIVES(P##_sqrt(A(result), &env, &result), 3, 0);                                           \
        GIVES(P##_sub(A(seven), two, &env, &result), 5, 0);                                        \
        GIVES(P##_mul(A(seven), two, &env, &result), 14, 0);                                       \
        GIVES(P##_div(A(seven), two, &env, &result), 3.5, 0);                                      \
        GIVES(P##_mul_add(A(seven), two, one, &env, &result), 15, 0);                              \
        GIVES(P##_fmod(A(seven), two, &env, &result), 1, 0);                                       \
        GIVES(P##_remainder(A(seven), two, &env, &result), -1, 0);                                 \
        GIVES(P##_minimum(A(seven), two, &env, &result), 2, 0);                                    \
        GIVES(P##_maximum(A(seven), two, &env, &result), 7, 0);                                    \
        GIVES(P##_minimum(A(seven), nan, &env, &result), NAN, 0);                                  \
        GIVES(P##_maximum(A(seven), nan, &env, &result), NAN, 0);                                  \
        GIVES(P##_minimum_number(A(seven), two, &env, &result), 2, 0);                             \
        GIVES(P##_maximum_number(A(seven), two, &env, &result), 7, 0);                             \
        GIVES(P##_minimum_number(A(seven), nan, &env, &result), 7, 0);                             \
        GIVES(P##_maximum_number(A(seven), nan, &env, &result), 7, 0);                             \
        GIVES(P##_min_num(A(minus_3_5), two, &env, &result), -3.5, 0);                             \
        GIVES(P##_max_num(A(minus_3_5), two, &env, &result), 2, 0);                                \
        GIVES(P##_min_num(A(seven), nan, &env, &result), 7, 0);                                    \
        GIVES(P##_max_num(A(seven), nan, &env, &result), 7, 0);                                    \
        GIVES(P##_minimum_magnitude(A(minus_3_5), two, &env, &result), 2, 0);                      \
        GIVES(P##_maximum_magnitude(A(minus_3_5), two, &env, &result), -3.5, 0);                   \
        GIVES(P##_minimum_magnitude(A(seven), nan, &env, &result), NAN, 0);                        \
        GIVES(P##_maximum_magnitude(A(seven), nan, &env, &result), NAN, 0);                        \
        GIVES(P##_minimum_magnitude_number(A(minus_3_5), two, &env, &result), 2, 0);               \
        GIVES(P##_maximum_magnitude_number(A(minus_3_5), two, &env, &result), -3.5, 0);            \
        GIVES(P##_minimum_magnitude_number(A(seven), nan, &env, &result), 7, 0);                   \
        GIVES(P##_maximum_magnitude_number(A(seven), nan, &env, &result), 7, 0);                   \
        GIVES(P##_round_to_integral(A(minus_3_5), false, &env, &result), -4, 0);                   \
        GIVES(P##_round_to_integral(A(minus_3_5), true, &env, &result), -4, inexact);              \
        OK(P##_next_up(A(one), &env, &result));                                                    \
        ANSWERS(P##_compare_quiet(A(result), one, &env, &i32), i32, NKFLOAT_GREATER, 0);           \
        OK(P##_next_down(A(result), &env, &result));                                               \
        ANSWERS(P##_compare_quiet(A(result), one, &env, &i32), i32, NKFLOAT_EQUAL, 0);             \
        ANSWERS(P##_compare_quiet(A(one), nan, &env, &i32), i32, NKFLOAT_UNORDERED, 0);            \
        ANSWERS(P##_compare_signaling(A(one), two, &env, &i32), i32, NKFLOAT_LESS, 0);             \
        ANSWERS(P##_compare_signaling(A(one), nan, &env, &i32), i32, NKFLOAT_UNORDERED, invalid);  \
        ANSWERS(P##_compare_total(A(one), nan, &env, &i32), i32, NKFLOAT_LESS, 0);                 \
        ANSWERS(P##_log_b(A(seven), &env, &i32), i32, 2, 0);                                       \
        ANSWERS(P##_log_b(A(zero), &env, &i32), i32, INT32_MIN, invalid);                          \
        ANSWERS(P##_log_b(A(infinity), &env, &i32), i32, INT32_MAX, invalid);                      \
        ANSWERS(P##_to_i32(A(minus_3_5), false, &env, &i32), i32, -4, 0);                          \
        ANSWERS(P##_to_i64(A(minus_3_5), true, &env, &i64), i64, -4, inexact);                     \
        ANSWERS(P##_to_u32(A(infinity), false, &env, &u32), u32, UINT32_MAX, invalid);             \
        ANSWERS(P##_to_u64(A(infinity), false, &env, &wide), wide, UINT64_MAX, invalid);           \
        GIVES(P##_from_text(A("-3.5e0?"), 6, &env, &result), -3.5, 0);                             \
        OK(P##_to_text(A(result), NKFLOAT_NOTATION_FIXED, 2, text, sizeof text, NULL));            \
        CHECK(strcmp(text, "-3.50") == 0);                                                         \
        CHECK(P##_add(A(one), one, NULL, &result) == NKFLOAT_NULL_ENV);                            \
        CHECK(P##_add(A(one), one, &env, NULL) == NKFLOAT_NULL_RESULT);                            \
    }

#define ONE_BECOMES_ONE(from, to, T)                                                               \
    {                                                                                              \
        T result;                                                                                  \
        OK(nkfloat_##from##_to_##to(one_##from, &env, &result));                                   \
        CHECK(memcmp(&result, &one_##to, sizeof result) == 0 && env.flags == 0);                   \
    }

#define NAMED(name, T)                                                                             \
    HAS_EVERY_OPERATION(name, nkfloat_##name, T, ALONE, nkfloat_##name##_to_f64)                   \
    static void name##_converts_to_every_format(void) {                                            \
        nkfloat_env env = fresh;                                                                   \
        ONE_BECOMES_ONE(name, f16, uint16_t)                                                       \
        ONE_BECOMES_ONE(name, bf16, uint16_t)                                                      \
        ONE_BECOMES_ONE(name, f32, uint32_t)                                                       \
        ONE_BECOMES_ONE(name, f32ext, uint64_t)                                                    \
        ONE_BECOMES_ONE(name, f64, uint64_t)                                                       \
        ONE_BECOMES_ONE(name, f64ext, nkfloat_u128)                                                \
        ONE_BECOMES_ONE(name, f80, nkfloat_u128)                                                   \
        ONE_BECOMES_ONE(name, f128, nkfloat_u128)                                                  \
    }

#define EACH_NAMED(X)                                                                              \
    X(f16, uint16_t) X(bf16, uint16_t) X(f32, uint32_t) X(f32ext, uint64_t) X(f64, uint64_t)       \
    X(f64ext, nkfloat_u128) X(f80, nkfloat_u128) X(f128, nkfloat_u128)

EACH_NAMED(NAMED)
HAS_EVERY_OPERATION(n40k9, nkfloat, nkfloat_u128, AFTER_FORMAT, n40k9_to_f64)

/* ---- Text. ---- */

static void reading_matches_strtod_in_every_mode(void) {
    static const char *const texts[] = {"0.1", "-1e23", "1e999", "1e-320", "0x1.8p3", "-inf"};
    for (size_t i = 0; i < COUNT(modes) * COUNT(texts); i++) {
        const char *text = texts[i / COUNT(modes)];
        nkfloat_env env = fresh;
        uint64_t bits;
        env.rounding = modes[i % COUNT(modes)].ours;
        OK(nkfloat_f64_from_text(text, strlen(text), &env, &bits));
        fesetround(modes[i % COUNT(modes)].host);
        CHECK(bits == bits_of(strtod(text, NULL)));
        fesetround(FE_TONEAREST);
    }
    nkfloat_env env = fresh;
    uint16_t half;
    ANSWERS(nkfloat_f16_from_text("1e5", 3, &env, &half), half, 0x7C00,
            NKFLOAT_FLAG_OVERFLOW | NKFLOAT_FLAG_INEXACT);
}

static bool writes(double value, nkfloat_notation notation, int32_t digits, const char *expected) {
    static char text[70000];
    size_t length;
    OK(nkfloat_f64_to_text(bits_of(value), notation, digits, text, sizeof text, &length));
    return strcmp(text, expected) == 0 && length == strlen(expected);
}

static void each_notation_writes_as_the_header_and_printf_do(void) {
    static char expected[70000];
    CHECK(writes(1200, NKFLOAT_NOTATION_GENERAL, NKFLOAT_SHORTEST, "1200.0"));
    CHECK(writes(1e16, NKFLOAT_NOTATION_GENERAL, NKFLOAT_SHORTEST, "1e16"));
    CHECK(writes(1200, NKFLOAT_NOTATION_FIXED, NKFLOAT_SHORTEST, "1200"));
    CHECK(writes(1200, NKFLOAT_NOTATION_SCIENTIFIC, NKFLOAT_SHORTEST, "1.2e3"));
    CHECK(writes(1200, NKFLOAT_NOTATION_SCIENTIFIC, 3, "1.200e3"));
    CHECK(writes(1200, NKFLOAT_NOTATION_HEX, NKFLOAT_SHORTEST, "0x1.2cp+10"));
    const int digits[] = {0, 1, 30, 65535};
    for (size_t i = 0; i < COUNT(digits); i++) {
        snprintf(expected, sizeof expected, "%.*f", digits[i], -7.3);
        CHECK(writes(-7.3, NKFLOAT_NOTATION_FIXED, digits[i], expected));
        snprintf(expected, sizeof expected, "%.*a", digits[i], 0.1);
        CHECK(writes(0.1, NKFLOAT_NOTATION_HEX, digits[i], expected));
    }
}

static void writing_stays_in_its_buffer_and_leaves_no_part_of_a_number(void) {
    const uint64_t value = bits_of(-12.25);
    for (size_t size = 0; size < 9; size++) {
        char text[] = "#########";
        size_t length = 0;
        nkfloat_status status = nkfloat_f64_to_text(value, NKFLOAT_NOTATION_FIXED, 2,
                                                    size ? text : NULL, size, &length);
        CHECK(status == (size > 6 ? NKFLOAT_OK : NKFLOAT_BUFFER_TOO_SMALL) && length == 6);
        CHECK(size == 0 || strcmp(text, size > 6 ? "-12.25" : "") == 0);
        CHECK(strspn(text + size, "#") == 9 - size);
    }
}

static bool is_fault(nkfloat_status status, nkfloat_status expected, const char *cause) {
    return status == expected && strstr(nkfloat_status_text(status), cause) != NULL;
}

static void bad_text_is_reported_and_changes_nothing(void) {
    const nkfloat_format n24k16 = {24, 16}, n1k8 = {1, 8};
    nkfloat_env env = fresh;
    nkfloat_u128 wide = {12, 34};
    uint32_t bits = 56;
    char text[] = "#";
    size_t length = 78;
#define READ(text) nkfloat_f32_from_text(text, sizeof text - 1, &env, &bits)
    CHECK(is_fault(READ(""), NKFLOAT_MISSING_DIGITS, "no digit"));
    CHECK(is_fault(READ(" 1"), NKFLOAT_MISSING_DIGITS, "no digit"));
    CHECK(is_fault(READ("0.1e"), NKFLOAT_MISSING_EXPONENT, "exponent"));
    CHECK(is_fault(READ("0.1f"), NKFLOAT_UNEXPECTED_CHARACTER, "character"));
    CHECK(is_fault(READ("1\0"), NKFLOAT_UNEXPECTED_CHARACTER, "character"));
    CHECK(is_fault(READ("1\xFF"), NKFLOAT_UNEXPECTED_CHARACTER, "character"));
    CHECK(is_fault(nkfloat_f32_from_text(NULL, 1, &env, &bits), NKFLOAT_NULL_TEXT, "text is null"));
    CHECK(is_fault(nkfloat_from_text(n24k16, "1", 1, &env, &wide), NKFLOAT_DECIMAL_UNSUPPORTED,
                   "hex"));
    CHECK(nkfloat_from_text(n1k8, "1", 1, &env, &wide) == NKFLOAT_BAD_PRECISION);
    CHECK(nkfloat_f32_from_text("?", 1, NULL, &bits) == NKFLOAT_NULL_ENV);
    CHECK(nkfloat_f32_from_text("?", 1, &env, NULL) == NKFLOAT_NULL_RESULT);
    CHECK(bits == 56 && wide.low == 12 && wide.high == 34 && env.flags == 0);
#define WRITE(notation, digits, text) nkfloat_f32_to_text(0, notation, digits, text, 2, &length)
    CHECK(is_fault(WRITE(4, 0, text), NKFLOAT_BAD_NOTATION, "notation"));
    CHECK(is_fault(WRITE(-1, 0, text), NKFLOAT_BAD_NOTATION, "notation"));
    CHECK(is_fault(WRITE(0, -2, text), NKFLOAT_BAD_DIGITS, "digits"));
    CHECK(is_fault(WRITE(0, 65536, text), NKFLOAT_BAD_DIGITS, "digits"));
    CHECK(WRITE(0, 0, NULL) == NKFLOAT_NULL_RESULT);
    CHECK(nkfloat_to_text(n1k8, wide, 0, 0, text, 2, &length) == NKFLOAT_BAD_PRECISION);
    CHECK(text[0] == '#' && length == 78);
    CHECK(is_fault(WRITE(0, 1, text), NKFLOAT_BUFFER_TOO_SMALL, "too small"));
}

/* ---- The environment, and misuse. ---- */

static void the_modes_that_the_host_lacks_round_a_tie(void) {
    nkfloat_env env = fresh;
    int32_t i32;
    env.rounding = NKFLOAT_ROUND_NEAREST_AWAY;
    ANSWERS(nkfloat_f64_to_i32(bits_of(2.5), false, &env, &i32), i32, 3, 0);
    ANSWERS(nkfloat_f64_to_i32(bits_of(3.5), false, &env, &i32), i32, 4, 0);
    ANSWERS(nkfloat_f64_to_i32(bits_of(2.25), false, &env, &i32), i32, 2, 0);
    env.rounding = NKFLOAT_ROUND_TO_ODD;
    ANSWERS(nkfloat_f64_to_i32(bits_of(2.5), false, &env, &i32), i32, 3, 0);
    ANSWERS(nkfloat_f64_to_i32(bits_of(3.5), false, &env, &i32), i32, 3, 0);
}

static void the_cpu_decides_nan_and_tininess(void) {
    static const struct { uint8_t cpu; uint32_t sum; int32_t integer; bool tiny_before; } cpus[] = {
        {NKFLOAT_CPU_NONE, 0x7FC00001, 0, false},
        {NKFLOAT_CPU_X86, 0x7FC00001, INT32_MIN, false},
        {NKFLOAT_CPU_ARM, 0x7FC00002, 0, true},
        {NKFLOAT_CPU_RISCV, 0x7FC00000, INT32_MAX, false},
        {NKFLOAT_CPU_X87, 0x7FC00001, INT32_MIN, false},
    };
    const uint32_t quiet = 0x7FC00001, signalling = 0x7F800002, min_normal = 0x00800000;
    const uint64_t just_tiny = bits_of(FLT_MIN) - 1;
    const int invalid = NKFLOAT_FLAG_INVALID, inexact = NKFLOAT_FLAG_INEXACT;
    const int tiny = inexact | NKFLOAT_FLAG_UNDERFLOW;
    for (size_t i = 0; i < COUNT(cpus); i++) {
        nkfloat_env env = fresh;
        uint32_t bits;
        int32_t i32;
        env.cpu = cpus[i].cpu;
        ANSWERS(nkfloat_f32_add(quiet, signalling, &env, &bits), bits, cpus[i].sum, invalid);
        ANSWERS(nkfloat_f32_to_i32(quiet, false, &env, &i32), i32, cpus[i].integer, invalid);
        ANSWERS(nkfloat_f64_to_f32(just_tiny, &env, &bits), bits, min_normal,
                cpus[i].tiny_before ? tiny : inexact);
        env.tininess = NKFLOAT_TININESS_AFTER_ROUNDING;
        ANSWERS(nkfloat_f64_to_f32(just_tiny, &env, &bits), bits, min_normal, inexact);
        env.tininess = NKFLOAT_TININESS_BEFORE_ROUNDING;
        ANSWERS(nkfloat_f64_to_f32(just_tiny, &env, &bits), bits, min_normal, tiny);
    }
}

static void each_mode_has_its_bit(void) {
    const int inexact = NKFLOAT_FLAG_INEXACT, underflow = NKFLOAT_FLAG_UNDERFLOW;
    const int invalid = NKFLOAT_FLAG_INVALID;
    const nkfloat_u128 all_ones = {UINT64_MAX, 0x3FFF}, unnormal = {1, 0x3FFF};
    nkfloat_env env = fresh;
    nkfloat_u128 wide;
    uint32_t bits;
    CHECK(sizeof env == 4);
    env.cpu = NKFLOAT_MODE_FLUSH_RESULTS;
    ANSWERS(nkfloat_f32_add(1, 1, &env, &bits), bits, 0, underflow | inexact);
    env.cpu |= NKFLOAT_CPU_ARM;
    ANSWERS(nkfloat_f32_add(1, 1, &env, &bits), bits, 0, underflow);
    env.cpu = NKFLOAT_MODE_FLUSH_OPERANDS;
    ANSWERS(nkfloat_f32_add(1, 1, &env, &bits), bits, 0, 0);
    env.cpu = NKFLOAT_MODE_REPORT_DENORMAL;
    ANSWERS(nkfloat_f32_add(1, 1, &env, &bits), bits, 2, NKFLOAT_FLAG_DENORMAL_OPERAND);
    env.cpu = NKFLOAT_MODE_DEFAULT_NAN;
    ANSWERS(nkfloat_f32_add(0xFFC00001, 1, &env, &bits), bits, 0x7FC00000, 0);
    ANSWERS(nkfloat_f32_min_num(0x7F800001, 1, &env, &bits), bits, 0x7FC00000, invalid);
    ANSWERS(nkfloat_f32_max_num(0x7F800001, 1, &env, &bits), bits, 0x7FC00000, invalid);
    env.cpu = NKFLOAT_CPU_X87;
    ANSWERS(nkfloat_f80_mul(one_f80, unnormal, &env, &wide), wide.high, 0xFFFF, invalid);
    nkfloat_order order;
    ANSWERS(nkfloat_f80_compare_total(one_f80, unnormal, &env, &order), order, NKFLOAT_LESS, 0);
    env.rounding = NKFLOAT_ROUND_TOWARD_ZERO | NKFLOAT_PRECISION_24;
    ANSWERS(nkfloat_f80_mul(one_f80, all_ones, &env, &wide), wide.low, UINT64_MAX << 40, inexact);
    env.rounding = NKFLOAT_ROUND_TOWARD_ZERO | NKFLOAT_PRECISION_53;
    ANSWERS(nkfloat_f80_mul(one_f80, all_ones, &env, &wide), wide.low, UINT64_MAX << 11, inexact);
    env = fresh;
    env.rounding = NKFLOAT_ROUND_TOWARD_POSITIVE | NKFLOAT_SATURATE;
    ANSWERS(nkfloat_f32_add(0x7F7FFFFF, 1, &env, &bits), bits, 0x7F7FFFFF,
            NKFLOAT_FLAG_OVERFLOW | inexact);
    ANSWERS(nkfloat_f64_to_f32(UINT64_MAX << 52, &env, &bits), bits, 0xFF7FFFFF, inexact);
}

static void flags_are_sticky_and_high_bits_are_ignored(void) {
    nkfloat_env env = fresh;
    nkfloat_u128 dirty = one_n40k9, result;
    dirty.low |= UINT64_MAX << 49;
    dirty.high = UINT64_MAX;
    env.flags = NKFLOAT_FLAG_OVERFLOW;
    OK(nkfloat_mul(n40k9, dirty, dirty, &env, &result));
    CHECK(result.low == one_n40k9.low && result.high == 0 && env.flags == NKFLOAT_FLAG_OVERFLOW);
}

static void misuse_is_reported_and_changes_nothing(void) {
    static const struct {
        nkfloat_format format;
        nkfloat_env env;
        nkfloat_status status;
        const char *cause;
    } cases[] = {
        {{1, 8}, {0, 0, 0, 0}, NKFLOAT_BAD_PRECISION, "precision"},
        {{114, 8}, {9, 0, 0, 0}, NKFLOAT_BAD_PRECISION, "precision"},
        {{256 + 24, 8}, {0, 0, 0, 0}, NKFLOAT_BAD_PRECISION, "precision"},
        {{24, 1}, {0, 0, 0, 0}, NKFLOAT_BAD_EXPONENT_BITS, "exponent"},
        {{24, UINT32_MAX}, {0, 0, 0, 0}, NKFLOAT_BAD_EXPONENT_BITS, "exponent"},
        {{113, 16}, {0, 0, 0, 0}, NKFLOAT_TOO_WIDE, "N + K"},
        {{2, 2}, {6, 0, 0, 0}, NKFLOAT_BAD_ROUNDING, "rounding"},
        {{104, 24}, {0, 3, 0, 0}, NKFLOAT_BAD_TININESS, "tininess"},
        {{113, 15}, {0, 0, 5, 0}, NKFLOAT_BAD_CPU, "cpu"},
        {{113, 15}, {0, 0, 255, 0}, NKFLOAT_BAD_CPU, "cpu"},
        {{64, 15}, {0x30, 0, 0, 0}, NKFLOAT_BAD_ROUNDING, "rounding"},
    };
    const nkfloat_u128 zero = {0, 0};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const nkfloat_format format = cases[i].format;
        const nkfloat_status status = cases[i].status;
        nkfloat_env env = cases[i].env;
        nkfloat_u128 result = {12, 34};
        CHECK(nkfloat_div(format, zero, zero, &env, &result) == status);
        CHECK(nkfloat_convert(format, zero, n40k9, &env, &result) == status);
        CHECK(nkfloat_convert(n40k9, zero, format, &env, &result) == status);
        CHECK(result.low == 12 && result.high == 34 && !memcmp(&env, &cases[i].env, sizeof env));
        CHECK(nkfloat_check_format(format) == (status <= NKFLOAT_TOO_WIDE ? status : 0));
        CHECK(strstr(nkfloat_status_text(status), cases[i].cause) != NULL);
    }
    nkfloat_env env = fresh;
    CHECK(nkfloat_f32_div(0, 0, &env, NULL) == NKFLOAT_NULL_RESULT && env.flags == 0);
    CHECK(nkfloat_f32_div(0, 0, NULL, NULL) == NKFLOAT_NULL_ENV);
    CHECK(strcmp(nkfloat_status_text(NKFLOAT_NULL_ENV), "the environment is null") == 0);
    CHECK(strcmp(nkfloat_status_text(-1), "unknown status") == 0);
}

static void the_types_and_blocks_have_their_numbers(void) {
    const struct { nkfloat_type type; double largest; } types[] = {
        {NKFLOAT_TYPE_E5M2, 57344},     {NKFLOAT_TYPE_E4M3FN, 448},     {NKFLOAT_TYPE_E4M3FNUZ, 240},
        {NKFLOAT_TYPE_E5M2FNUZ, 57344}, {NKFLOAT_TYPE_E4M3B11FNUZ, 30}, {NKFLOAT_TYPE_E2M3FN, 7.5},
        {NKFLOAT_TYPE_E3M2FN, 28},      {NKFLOAT_TYPE_E2M1FN, 6},       {NKFLOAT_TYPE_F16, 65504},
        {NKFLOAT_TYPE_BF16, ldexp(255, 120)}, {NKFLOAT_TYPE_F32, ldexp(0xFFFFFF, 104)},
        {NKFLOAT_TYPE_E8M0FNU, ldexp(1, 127)},
    };
    const nkfloat_u128 huge = {bits_of(1e300), 0}, zero = {0, 0};
    nkfloat_env env = fresh;
    nkfloat_u128 x;
    env.rounding = NKFLOAT_SATURATE;
    for (size_t i = 0; i < COUNT(types); i++) {
        OK(nkfloat_cast(NKFLOAT_TYPE_F64, huge, types[i].type, &env, &x));
        OK(nkfloat_cast(types[i].type, x, NKFLOAT_TYPE_F64, &env, &x));
        CHECK(x.low == bits_of(types[i].largest));
    }
    /* Each block rounds 7 up to its own scale. */
    const struct { nkfloat_block block; uint8_t scale; double square; } blocks[] = {
        {NKFLOAT_BLOCK_MXE4M3FN, 121, 49}, {NKFLOAT_BLOCK_MXE5M2, 114, 49},
        {NKFLOAT_BLOCK_MXE2M3FN, 127, 49}, {NKFLOAT_BLOCK_MXE3M2FN, 125, 49},
        {NKFLOAT_BLOCK_MXE2M1FN, 128, 64}, {NKFLOAT_BLOCK_MXINT8, 129, 49},
        {NKFLOAT_BLOCK_NVFP4, 0x3A, 56.25},
    };
    const uint16_t seven[32] = {0x4700};
    uint8_t block[33];
    for (size_t i = 0; i < COUNT(blocks); i++) {
        OK(nkfloat_block_quantize(blocks[i].block, NKFLOAT_TYPE_F16, seven,
                                  NKFLOAT_SCALING_ROUNDED_UP, &env, block));
        OK(nkfloat_block_dot(blocks[i].block, block, block, NKFLOAT_TYPE_F64, zero, &env, &x));
        CHECK(block[0] == blocks[i].scale && x.low == bits_of(blocks[i].square));
    }
}

int main(void) {
    f32_matches_the_host();
    f64_matches_the_host();
#ifdef __x86_64__
    f80_matches_the_host();
#endif
#define RUN(name, T) name##_has_every_operation(), name##_converts_to_every_format();
    EACH_NAMED(RUN)
    n40k9_has_every_operation();
    reading_matches_strtod_in_every_mode();
    each_notation_writes_as_the_header_and_printf_do();
    writing_stays_in_its_buffer_and_leaves_no_part_of_a_number();
    bad_text_is_reported_and_changes_nothing();
    the_modes_that_the_host_lacks_round_a_tie();
    the_cpu_decides_nan_and_tininess();
    each_mode_has_its_bit();
    flags_are_sticky_and_high_bits_are_ignored();
    misuse_is_reported_and_changes_nothing();
    the_types_and_blocks_have_their_numbers();
    printf("%ld checks, %ld wrong\n", checks, failures);
    return failures != 0;
}
