/* Checks nkfloat_by_name.h, as C99 and as C++. Expected values come from the host's FPU and from
 * the formats' definitions. It prints only its last line, unless a check fails. */
#include <fenv.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "nkfloat_by_name.h"

#define CHECK(condition) check(condition, #condition, __LINE__)
#define REFUSES(failed, message) CHECK((failed) && strstr(nkfloat_error(), message))

__extension__ typedef unsigned __int128 uint128;
__extension__ typedef __int128 int128;
enum { INEXACT = 1, UNDERFLOW = 2, OVERFLOW = 4, DIVIDE_BY_ZERO = 8, INVALID = 16 };
enum { CASES = 5001, THREADS = 4 };

static int failures;

static void check(int passed, const char *condition, int line) {
    if (!passed && __sync_fetch_and_add(&failures, 1) < 20)
        printf("check.c:%d: %s; the last error is \"%s\"\n", line, condition, nkfloat_error());
}

static int host_quotient(uint32_t a, uint32_t b, uint32_t *bits) {
    float x, y, result;
    memcpy(&x, &a, sizeof x);
    memcpy(&y, &b, sizeof y);
    feclearexcept(FE_ALL_EXCEPT);
    volatile float dividend = x, quotient = dividend / y;
    int raised = fetestexcept(FE_ALL_EXCEPT);
    result = quotient;
    memcpy(bits, &result, sizeof result);
    return (raised & FE_INEXACT ? INEXACT : 0) | (raised & FE_UNDERFLOW ? UNDERFLOW : 0) |
           (raised & FE_OVERFLOW ? OVERFLOW : 0) | (raised & FE_DIVBYZERO ? DIVIDE_BY_ZERO : 0) |
           (raised & FE_INVALID ? INVALID : 0);
}

static int is_nan(uint32_t bits) { return bits << 1 > 0xFF000000; }

static nkfloat_function *divide;
static pthread_barrier_t all_have_failed;

/* Each thread has its own seed, and its own message. */
static void *divide_as_the_host_does(void *argument) {
    int thread = *(int *)argument, all_raised = 0;
    uint32_t a[CASES], b[CASES], quotients[CASES];
    uint8_t flags[CASES];
    nkfloat_case *drawn = nkfloat_case_open(divide, thread);
    for (int index = 0; index < CASES; index++) {
        uint128 x, y;
        CHECK(nkfloat_case_draw(drawn) == 0);
        CHECK(nkfloat_case_get(drawn, 0, &x) == 0 && nkfloat_case_get(drawn, 1, &y) == 0);
        a[index] = (uint32_t)x, b[index] = (uint32_t)y;
    }
    nkfloat_case_close(drawn);

    const void *operands[] = {a, b};
    const int32_t sizes[] = {4, 4};
    int returned = nkfloat_map(divide, CASES, operands, sizes, 2, quotients, 4, flags);
    fesetround(FE_DOWNWARD);
    for (int index = 0; index < CASES; index++) {
        uint32_t pair[] = {a[index], b[index]}, expected, alone;
        int raised = host_quotient(a[index], b[index], &expected);
        CHECK(is_nan(expected) ? is_nan(quotients[index]) : quotients[index] == expected);
        CHECK(flags[index] == raised);
        CHECK(nkfloat_call(divide, pair, 2, &alone, 4) == raised && alone == quotients[index]);
        all_raised |= raised;
    }
    CHECK(returned == all_raised && all_raised == 0x1F);

    char name[20];
    sprintf(name, "thread%d", thread);
    CHECK(!*nkfloat_error() && !nkfloat_open(name));
    pthread_barrier_wait(&all_have_failed);
    CHECK(strstr(nkfloat_error(), name) != NULL);
    return NULL;
}

static void threads_share_a_function(void) {
    pthread_t threads[THREADS];
    int numbers[THREADS];
    divide = nkfloat_open("f32_div -rmin");
    pthread_barrier_init(&all_have_failed, NULL, THREADS);
    for (int index = 0; index < THREADS; index++) {
        numbers[index] = index;
        CHECK(!pthread_create(&threads[index], NULL, divide_as_the_host_does, &numbers[index]));
    }
    for (int index = 0; index < THREADS; index++) pthread_join(threads[index], NULL);
    nkfloat_close(divide);
}

/* Stores an integer in the host's byte order. */
static void put(unsigned char *place, int size, int128 value) {
    int skipped = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 16 - size : 0;
    memcpy(place, (unsigned char *)&value + skipped, size);
}

static void integers_have_any_size_and_alignment(void) {
    nkfloat_function *convert = nkfloat_open("i32_to_e4m3fn");
    for (int size = 1; size <= 16; size *= 2)
        for (int result_size = 1; result_size <= 16; result_size *= 2)
            for (int sign = -1; sign <= 1; sign += 2) {
                unsigned char given[40] = {0}, results[40], expected[40];
                const void *operand = given + 1;
                const int32_t signed_size = sign * size;
                put(given + 1, size, 1);
                put(given + 1 + size, size, sign * 128 - (sign > 0));
                memset(results, 0xAA, sizeof results);
                memset(expected, 0xAA, sizeof expected);
                put(expected + 1, result_size, 0x38);
                put(expected + 1 + result_size, result_size, sign > 0 ? 0x70 : 0xF0);
                int raised = nkfloat_map(convert, 2, &operand, &signed_size, 1, results + 1,
                                         result_size, NULL);
                CHECK(raised == (sign > 0 ? INEXACT : 0));
                CHECK(!memcmp(results, expected, sizeof results));
            }
    nkfloat_close(convert);
}

static void values_have_up_to_128_bits(void) {
    nkfloat_function *scale = nkfloat_open("f128_scaleB");
    const uint128 value = (uint128)0xBFFF << 112 | 1, power = 3, binade = (uint128)1 << 112;
    uint128 result = 1, values[] = {value, value};
    CHECK(nkfloat_operand_count(scale) == 2 && nkfloat_result_width(scale) == 128);
    CHECK(nkfloat_operand_width(scale, 0) == 128 && nkfloat_operand_width(scale, 1) == 32);

    nkfloat_case *kept = nkfloat_case_open(scale, 1);
    const void *operands = nkfloat_case_operands(kept);
    CHECK(nkfloat_call(scale, operands, 2, &result, 16) == 0 && result == 0);
    CHECK(nkfloat_case_set(kept, 0, &value) == 0 && nkfloat_case_set(kept, 1, &power) == 0);
    CHECK(nkfloat_call(scale, operands, 2, &result, 16) == 0 && result == value + 3 * binade);

    /* The results replace the first operands. */
    const int8_t powers[] = {1, -2};
    const void *arrays[] = {values, powers};
    const int32_t sizes[] = {16, -1};
    CHECK(nkfloat_map(scale, 2, arrays, sizes, 2, values, 16, NULL) == 0);
    CHECK(values[0] == value + binade && values[1] == value - 2 * binade);

    nkfloat_close(scale);
    CHECK(nkfloat_case_get(kept, 0, &result) == 0 && result == value);
    nkfloat_case_close(kept);
}

static void errors_name_their_cause(void) {
    REFUSES(!nkfloat_open("f32_ad"), "unknown function 'f32_ad'; did you mean 'f32_add'?");
    REFUSES(!nkfloat_open("f32_add -cpu"), "-cpu needs a value");
    REFUSES(!nkfloat_open(""), "expected one function and its options, found ''");
    REFUSES(!nkfloat_open("f32_\xFF"), "unknown function");
    REFUSES(!nkfloat_open("text_to_f32"), "text_to_f32 reads or writes text");
    REFUSES(!nkfloat_open("f32_to_text"), "f32_to_text reads or writes text");

    /* The command would print a note on this format's name. */
    nkfloat_function *add = nkfloat_open("e4m3_add"), *widen = nkfloat_open("e5m2_to_f16");
    int16_t values[1000] = {0xFF, -0x80}, results[1000];
    const void *arrays[] = {values, values};
    const int32_t sizes[] = {-2, -2};
    values[998] = -0x81, values[999] = 0x100;
    REFUSES(nkfloat_map(add, 1000, arrays, sizes, 2, results, 2, NULL) == -1,
            "operand 1 of e4m3_add, at index 998: -0x81 is too wide for 8 bits");
    REFUSES(nkfloat_call(add, values, 2, results, 2) == -1,
            "operand 2 of e4m3_add: 0xFF80 is too wide for 8 bits");
    REFUSES(nkfloat_call(widen, values + 999, 1, results, -2) == -1, ": 0x100 is too wide");
    REFUSES(nkfloat_call(add, values, 3, results, 2) == -1, "takes 2 operands, found 3");
    REFUSES(nkfloat_map(widen, 1, arrays, sizes, -1, results, 2, NULL) == -1, "operand, found -1");
    REFUSES(nkfloat_call(add, values, 2, results, 3) == -1, "1, 2, 4, 8 or 16 bytes, not 3");
    REFUSES(nkfloat_call(widen, values, 1, results, 1) == -1, "16 bits do not fit an integer of 8");
    REFUSES(nkfloat_operand_width(add, 2) == -1, "from 0 to 1, not 2");

    uint128 value = 0;
    nkfloat_case *kept = nkfloat_case_open(add, 1);
    REFUSES(nkfloat_case_get(kept, -1, &value) == -1, "from 0 to 1, not -1");
    REFUSES(nkfloat_case_set(kept, 2, &value) == -1, "from 0 to 1, not 2");

    REFUSES(!nkfloat_open(NULL), "the name is null");
    REFUSES(nkfloat_operand_count(NULL) == -1, "the function is null");
    CHECK(nkfloat_operand_width(NULL, 0) == -1 && nkfloat_result_width(NULL) == -1);
    CHECK(nkfloat_call(NULL, values, 2, results, 1) == -1 && !nkfloat_case_open(NULL, 1));
    CHECK(nkfloat_map(NULL, 1, arrays, sizes, 2, results, 2, NULL) == -1);
    REFUSES(nkfloat_call(add, NULL, 2, results, 1) == -1, "operand 1 of e4m3_add: the pointer");
    REFUSES(nkfloat_call(add, values, 2, NULL, 1) == -1, "the result of e4m3_add: the pointer");
    REFUSES(nkfloat_map(add, 1, NULL, sizes, 2, results, 2, NULL) == -1, "the operands is null");
    REFUSES(nkfloat_map(add, 1, arrays, NULL, 2, results, 2, NULL) == -1, "the sizes is null");
    CHECK(nkfloat_map(add, 0, NULL, NULL, 2, NULL, 2, NULL) == 0);
    REFUSES(nkfloat_case_draw(NULL) == -1 && !nkfloat_case_operands(NULL), "the case is null");
    CHECK(nkfloat_case_get(NULL, 0, &value) == -1 && nkfloat_case_set(NULL, 0, &value) == -1);
    CHECK(nkfloat_case_get(kept, 0, NULL) == -1 && nkfloat_case_set(kept, 0, NULL) == -1);
    nkfloat_close(NULL);
    nkfloat_case_close(NULL);

    nkfloat_case_close(kept);
    nkfloat_close(add);
    nkfloat_close(widen);
}

int main(void) {
    threads_share_a_function();
    integers_have_any_size_and_alignment();
    values_have_up_to_128_bits();
    errors_name_their_cause();
    printf("%d checks failed\n", failures);
    return failures != 0;
}
