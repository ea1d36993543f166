/* nkfloat behind the interface of Berkeley SoftFloat 3e. C99 or C++. See docs/softfloat.md.
 *
 * rem is IEEE's remainder. eq and the _quiet comparisons raise invalid only for a signalling NaN,
 * and the others for any NaN. A function with the parameter `mode` rounds by that, and not by
 * softfloat_roundingMode; one that ends in _r_minMag rounds toward zero. Both raise inexact only if
 * `exact` is true.
 */
#ifndef softfloat_h
#define softfloat_h 1

#include <stdbool.h>
#include <stdint.h>

#include "softfloat_types.h"

/* For a library built with --thread-local, define this as __thread or its equal. */
#ifndef THREAD_LOCAL
#define THREAD_LOCAL
#endif

#ifdef __cplusplus
extern "C" {
#endif

extern THREAD_LOCAL uint_fast8_t softfloat_roundingMode;
enum {
    softfloat_round_near_even = 0, /* at the start */
    softfloat_round_minMag = 1,
    softfloat_round_min = 2,
    softfloat_round_max = 3,
    softfloat_round_near_maxMag = 4,
    softfloat_round_odd = 6
};

/* It starts as before rounding under Arm's specializations, and as after under the others. */
extern THREAD_LOCAL uint_fast8_t softfloat_detectTininess;
enum { softfloat_tininess_beforeRounding = 0, softfloat_tininess_afterRounding = 1 };

/* 80 at the start. With 32 or 64, the x87 format's add, sub, mul, div and sqrt round to 24 or 53
 * bits. */
extern THREAD_LOCAL uint_fast8_t extF80_roundingPrecision;

/* Operations set these bits, and only the caller clears them. */
extern THREAD_LOCAL uint_fast8_t softfloat_exceptionFlags;
typedef enum {
    softfloat_flag_inexact = 1,
    softfloat_flag_underflow = 2,
    softfloat_flag_overflow = 4,
    softfloat_flag_infinite = 8, /* divide-by-zero */
    softfloat_flag_invalid = 16
} exceptionFlag_t;

void softfloat_raiseFlags(uint_fast8_t flags);

/* ---- bfloat16 ---- */

float32_t bf16_to_f32(bfloat16_t a);
bfloat16_t f32_to_bf16(float32_t a);
bool bf16_isSignalingNaN(bfloat16_t a);

/* ---- binary16 ---- */

float16_t f16_add(float16_t a, float16_t b);
float16_t f16_sub(float16_t a, float16_t b);
float16_t f16_mul(float16_t a, float16_t b);
float16_t f16_div(float16_t a, float16_t b);
float16_t f16_rem(float16_t a, float16_t b);
float16_t f16_sqrt(float16_t a);
float16_t f16_mulAdd(float16_t a, float16_t b, float16_t c);
float16_t f16_roundToInt(float16_t a, uint_fast8_t mode, bool exact);
bool f16_eq(float16_t a, float16_t b);
bool f16_lt(float16_t a, float16_t b);
bool f16_le(float16_t a, float16_t b);
bool f16_eq_signaling(float16_t a, float16_t b);
bool f16_lt_quiet(float16_t a, float16_t b);
bool f16_le_quiet(float16_t a, float16_t b);
bool f16_isSignalingNaN(float16_t a);
float16_t i32_to_f16(int32_t a);
int_fast32_t f16_to_i32(float16_t a, uint_fast8_t mode, bool exact);
int_fast32_t f16_to_i32_r_minMag(float16_t a, bool exact);
float16_t ui32_to_f16(uint32_t a);
uint_fast32_t f16_to_ui32(float16_t a, uint_fast8_t mode, bool exact);
uint_fast32_t f16_to_ui32_r_minMag(float16_t a, bool exact);
float16_t i64_to_f16(int64_t a);
int_fast64_t f16_to_i64(float16_t a, uint_fast8_t mode, bool exact);
int_fast64_t f16_to_i64_r_minMag(float16_t a, bool exact);
float16_t ui64_to_f16(uint64_t a);
uint_fast64_t f16_to_ui64(float16_t a, uint_fast8_t mode, bool exact);
uint_fast64_t f16_to_ui64_r_minMag(float16_t a, bool exact);
float32_t f16_to_f32(float16_t a);
float64_t f16_to_f64(float16_t a);
extFloat80_t f16_to_extF80(float16_t a);
float128_t f16_to_f128(float16_t a);

/* ---- binary32 ---- */

float32_t f32_add(float32_t a, float32_t b);
float32_t f32_sub(float32_t a, float32_t b);
float32_t f32_mul(float32_t a, float32_t b);
float32_t f32_div(float32_t a, float32_t b);
float32_t f32_rem(float32_t a, float32_t b);
float32_t f32_sqrt(float32_t a);
float32_t f32_mulAdd(float32_t a, float32_t b, float32_t c);
float32_t f32_roundToInt(float32_t a, uint_fast8_t mode, bool exact);
bool f32_eq(float32_t a, float32_t b);
bool f32_lt(float32_t a, float32_t b);
bool f32_le(float32_t a, float32_t b);
bool f32_eq_signaling(float32_t a, float32_t b);
bool f32_lt_quiet(float32_t a, float32_t b);
bool f32_le_quiet(float32_t a, float32_t b);
bool f32_isSignalingNaN(float32_t a);
float32_t i32_to_f32(int32_t a);
int_fast32_t f32_to_i32(float32_t a, uint_fast8_t mode, bool exact);
int_fast32_t f32_to_i32_r_minMag(float32_t a, bool exact);
float32_t ui32_to_f32(uint32_t a);
uint_fast32_t f32_to_ui32(float32_t a, uint_fast8_t mode, bool exact);
uint_fast32_t f32_to_ui32_r_minMag(float32_t a, bool exact);
float32_t i64_to_f32(int64_t a);
int_fast64_t f32_to_i64(float32_t a, uint_fast8_t mode, bool exact);
int_fast64_t f32_to_i64_r_minMag(float32_t a, bool exact);
float32_t ui64_to_f32(uint64_t a);
uint_fast64_t f32_to_ui64(float32_t a, uint_fast8_t mode, bool exact);
uint_fast64_t f32_to_ui64_r_minMag(float32_t a, bool exact);
float16_t f32_to_f16(float32_t a);
float64_t f32_to_f64(float32_t a);
extFloat80_t f32_to_extF80(float32_t a);
float128_t f32_to_f128(float32_t a);

/* ---- binary64 ---- */

float64_t f64_add(float64_t a, float64_t b);
float64_t f64_sub(float64_t a, float64_t b);
float64_t f64_mul(float64_t a, float64_t b);
float64_t f64_div(float64_t a, float64_t b);
float64_t f64_rem(float64_t a, float64_t b);
float64_t f64_sqrt(float64_t a);
float64_t f64_mulAdd(float64_t a, float64_t b, float64_t c);
float64_t f64_roundToInt(float64_t a, uint_fast8_t mode, bool exact);
bool f64_eq(float64_t a, float64_t b);
bool f64_lt(float64_t a, float64_t b);
bool f64_le(float64_t a, float64_t b);
bool f64_eq_signaling(float64_t a, float64_t b);
bool f64_lt_quiet(float64_t a, float64_t b);
bool f64_le_quiet(float64_t a, float64_t b);
bool f64_isSignalingNaN(float64_t a);
float64_t i32_to_f64(int32_t a);
int_fast32_t f64_to_i32(float64_t a, uint_fast8_t mode, bool exact);
int_fast32_t f64_to_i32_r_minMag(float64_t a, bool exact);
float64_t ui32_to_f64(uint32_t a);
uint_fast32_t f64_to_ui32(float64_t a, uint_fast8_t mode, bool exact);
uint_fast32_t f64_to_ui32_r_minMag(float64_t a, bool exact);
float64_t i64_to_f64(int64_t a);
int_fast64_t f64_to_i64(float64_t a, uint_fast8_t mode, bool exact);
int_fast64_t f64_to_i64_r_minMag(float64_t a, bool exact);
float64_t ui64_to_f64(uint64_t a);
uint_fast64_t f64_to_ui64(float64_t a, uint_fast8_t mode, bool exact);
uint_fast64_t f64_to_ui64_r_minMag(float64_t a, bool exact);
float16_t f64_to_f16(float64_t a);
float32_t f64_to_f32(float64_t a);
extFloat80_t f64_to_extF80(float64_t a);
float128_t f64_to_f128(float64_t a);

/* ---- The x87's format ---- */

extFloat80_t extF80_add(extFloat80_t a, extFloat80_t b);
extFloat80_t extF80_sub(extFloat80_t a, extFloat80_t b);
extFloat80_t extF80_mul(extFloat80_t a, extFloat80_t b);
extFloat80_t extF80_div(extFloat80_t a, extFloat80_t b);
extFloat80_t extF80_rem(extFloat80_t a, extFloat80_t b);
extFloat80_t extF80_sqrt(extFloat80_t a);
extFloat80_t extF80_roundToInt(extFloat80_t a, uint_fast8_t mode, bool exact);
bool extF80_eq(extFloat80_t a, extFloat80_t b);
bool extF80_lt(extFloat80_t a, extFloat80_t b);
bool extF80_le(extFloat80_t a, extFloat80_t b);
bool extF80_eq_signaling(extFloat80_t a, extFloat80_t b);
bool extF80_lt_quiet(extFloat80_t a, extFloat80_t b);
bool extF80_le_quiet(extFloat80_t a, extFloat80_t b);
bool extF80_isSignalingNaN(extFloat80_t a);
extFloat80_t i32_to_extF80(int32_t a);
int_fast32_t extF80_to_i32(extFloat80_t a, uint_fast8_t mode, bool exact);
int_fast32_t extF80_to_i32_r_minMag(extFloat80_t a, bool exact);
extFloat80_t ui32_to_extF80(uint32_t a);
uint_fast32_t extF80_to_ui32(extFloat80_t a, uint_fast8_t mode, bool exact);
uint_fast32_t extF80_to_ui32_r_minMag(extFloat80_t a, bool exact);
extFloat80_t i64_to_extF80(int64_t a);
int_fast64_t extF80_to_i64(extFloat80_t a, uint_fast8_t mode, bool exact);
int_fast64_t extF80_to_i64_r_minMag(extFloat80_t a, bool exact);
extFloat80_t ui64_to_extF80(uint64_t a);
uint_fast64_t extF80_to_ui64(extFloat80_t a, uint_fast8_t mode, bool exact);
uint_fast64_t extF80_to_ui64_r_minMag(extFloat80_t a, bool exact);
float16_t extF80_to_f16(extFloat80_t a);
float32_t extF80_to_f32(extFloat80_t a);
float64_t extF80_to_f64(extFloat80_t a);
float128_t extF80_to_f128(extFloat80_t a);

/* ---- binary128 ---- */

float128_t f128_add(float128_t a, float128_t b);
float128_t f128_sub(float128_t a, float128_t b);
float128_t f128_mul(float128_t a, float128_t b);
float128_t f128_div(float128_t a, float128_t b);
float128_t f128_rem(float128_t a, float128_t b);
float128_t f128_sqrt(float128_t a);
float128_t f128_mulAdd(float128_t a, float128_t b, float128_t c);
float128_t f128_roundToInt(float128_t a, uint_fast8_t mode, bool exact);
bool f128_eq(float128_t a, float128_t b);
bool f128_lt(float128_t a, float128_t b);
bool f128_le(float128_t a, float128_t b);
bool f128_eq_signaling(float128_t a, float128_t b);
bool f128_lt_quiet(float128_t a, float128_t b);
bool f128_le_quiet(float128_t a, float128_t b);
bool f128_isSignalingNaN(float128_t a);
float128_t i32_to_f128(int32_t a);
int_fast32_t f128_to_i32(float128_t a, uint_fast8_t mode, bool exact);
int_fast32_t f128_to_i32_r_minMag(float128_t a, bool exact);
float128_t ui32_to_f128(uint32_t a);
uint_fast32_t f128_to_ui32(float128_t a, uint_fast8_t mode, bool exact);
uint_fast32_t f128_to_ui32_r_minMag(float128_t a, bool exact);
float128_t i64_to_f128(int64_t a);
int_fast64_t f128_to_i64(float128_t a, uint_fast8_t mode, bool exact);
int_fast64_t f128_to_i64_r_minMag(float128_t a, bool exact);
float128_t ui64_to_f128(uint64_t a);
uint_fast64_t f128_to_ui64(float128_t a, uint_fast8_t mode, bool exact);
uint_fast64_t f128_to_ui64_r_minMag(float128_t a, bool exact);
float16_t f128_to_f16(float128_t a);
float32_t f128_to_f32(float128_t a);
float64_t f128_to_f64(float128_t a);
extFloat80_t f128_to_extF80(float128_t a);

/* ---- The two widest formats again, through pointers. None may be null. The result may be
 * stored over an operand. ---- */

void extF80M_add(const extFloat80_t *a, const extFloat80_t *b, extFloat80_t *result);
void extF80M_sub(const extFloat80_t *a, const extFloat80_t *b, extFloat80_t *result);
void extF80M_mul(const extFloat80_t *a, const extFloat80_t *b, extFloat80_t *result);
void extF80M_div(const extFloat80_t *a, const extFloat80_t *b, extFloat80_t *result);
void extF80M_rem(const extFloat80_t *a, const extFloat80_t *b, extFloat80_t *result);
void extF80M_sqrt(const extFloat80_t *a, extFloat80_t *result);
void extF80M_roundToInt(const extFloat80_t *a, uint_fast8_t mode, bool exact, extFloat80_t *result);
bool extF80M_eq(const extFloat80_t *a, const extFloat80_t *b);
bool extF80M_lt(const extFloat80_t *a, const extFloat80_t *b);
bool extF80M_le(const extFloat80_t *a, const extFloat80_t *b);
bool extF80M_eq_signaling(const extFloat80_t *a, const extFloat80_t *b);
bool extF80M_lt_quiet(const extFloat80_t *a, const extFloat80_t *b);
bool extF80M_le_quiet(const extFloat80_t *a, const extFloat80_t *b);
bool extF80M_isSignalingNaN(const extFloat80_t *a);
void i32_to_extF80M(int32_t a, extFloat80_t *result);
int_fast32_t extF80M_to_i32(const extFloat80_t *a, uint_fast8_t mode, bool exact);
int_fast32_t extF80M_to_i32_r_minMag(const extFloat80_t *a, bool exact);
void ui32_to_extF80M(uint32_t a, extFloat80_t *result);
uint_fast32_t extF80M_to_ui32(const extFloat80_t *a, uint_fast8_t mode, bool exact);
uint_fast32_t extF80M_to_ui32_r_minMag(const extFloat80_t *a, bool exact);
void i64_to_extF80M(int64_t a, extFloat80_t *result);
int_fast64_t extF80M_to_i64(const extFloat80_t *a, uint_fast8_t mode, bool exact);
int_fast64_t extF80M_to_i64_r_minMag(const extFloat80_t *a, bool exact);
void ui64_to_extF80M(uint64_t a, extFloat80_t *result);
uint_fast64_t extF80M_to_ui64(const extFloat80_t *a, uint_fast8_t mode, bool exact);
uint_fast64_t extF80M_to_ui64_r_minMag(const extFloat80_t *a, bool exact);
float16_t extF80M_to_f16(const extFloat80_t *a);
float32_t extF80M_to_f32(const extFloat80_t *a);
float64_t extF80M_to_f64(const extFloat80_t *a);
void extF80M_to_f128M(const extFloat80_t *a, float128_t *result);
void f16_to_extF80M(float16_t a, extFloat80_t *result);
void f32_to_extF80M(float32_t a, extFloat80_t *result);
void f64_to_extF80M(float64_t a, extFloat80_t *result);

void f128M_add(const float128_t *a, const float128_t *b, float128_t *result);
void f128M_sub(const float128_t *a, const float128_t *b, float128_t *result);
void f128M_mul(const float128_t *a, const float128_t *b, float128_t *result);
void f128M_div(const float128_t *a, const float128_t *b, float128_t *result);
void f128M_rem(const float128_t *a, const float128_t *b, float128_t *result);
void f128M_sqrt(const float128_t *a, float128_t *result);
void f128M_mulAdd(const float128_t *a, const float128_t *b, const float128_t *c,
                  float128_t *result);
void f128M_roundToInt(const float128_t *a, uint_fast8_t mode, bool exact, float128_t *result);
bool f128M_eq(const float128_t *a, const float128_t *b);
bool f128M_lt(const float128_t *a, const float128_t *b);
bool f128M_le(const float128_t *a, const float128_t *b);
bool f128M_eq_signaling(const float128_t *a, const float128_t *b);
bool f128M_lt_quiet(const float128_t *a, const float128_t *b);
bool f128M_le_quiet(const float128_t *a, const float128_t *b);
bool f128M_isSignalingNaN(const float128_t *a);
void i32_to_f128M(int32_t a, float128_t *result);
int_fast32_t f128M_to_i32(const float128_t *a, uint_fast8_t mode, bool exact);
int_fast32_t f128M_to_i32_r_minMag(const float128_t *a, bool exact);
void ui32_to_f128M(uint32_t a, float128_t *result);
uint_fast32_t f128M_to_ui32(const float128_t *a, uint_fast8_t mode, bool exact);
uint_fast32_t f128M_to_ui32_r_minMag(const float128_t *a, bool exact);
void i64_to_f128M(int64_t a, float128_t *result);
int_fast64_t f128M_to_i64(const float128_t *a, uint_fast8_t mode, bool exact);
int_fast64_t f128M_to_i64_r_minMag(const float128_t *a, bool exact);
void ui64_to_f128M(uint64_t a, float128_t *result);
uint_fast64_t f128M_to_ui64(const float128_t *a, uint_fast8_t mode, bool exact);
uint_fast64_t f128M_to_ui64_r_minMag(const float128_t *a, bool exact);
float16_t f128M_to_f16(const float128_t *a);
float32_t f128M_to_f32(const float128_t *a);
float64_t f128M_to_f64(const float128_t *a);
void f128M_to_extF80M(const float128_t *a, extFloat80_t *result);
void f16_to_f128M(float16_t a, float128_t *result);
void f32_to_f128M(float32_t a, float128_t *result);
void f64_to_f128M(float64_t a, float128_t *result);

#ifdef __cplusplus
}
#endif

#endif
