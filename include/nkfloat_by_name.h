/* nkfloat by name: the functions of the command `nkfloat`, for test benches. C99 or C++.
 *
 *     nkfloat_function *add = nkfloat_open("e4m3fn_add -rmin");
 *     uint8_t operands[2] = {0x38, 0x38}, sum;
 *     int32_t flags = nkfloat_call(add, operands, 2, &sum, sizeof sum);
 *     ... sum is 0x40, and flags is 0 ...
 *     nkfloat_close(add);
 *
 * `src/ffi/staticlib/build by-name` builds the library. Only scalars and pointers are passed.
 *
 * Values are bit patterns, held in the low bits of integers. A `size` is the bytes of one integer:
 * 1, 2, 4, 8 or 16. Integers are in the host's byte order, and need not be aligned. A negated size
 * means signed integers, of which a negative one stands for its two's complement at the operand's
 * width. Results are never sign-extended. An operand that does not fit its width is an error.
 *
 * Flags add up: 0x01 inexact, 0x02 underflow, 0x04 overflow, 0x08 divide by zero, 0x10 invalid,
 * 0x20 denormal operand (under -denormal), 0x40 rounded away from zero (under -awayflag).
 *
 * A call that fails returns -1 or a null pointer, and nkfloat_error says why. A null pointer is
 * reported as an error, except where it is said to be allowed.
 *
 * Threads may share a function. A case is for one thread at a time.
 */
#ifndef NKFLOAT_BY_NAME_H
#define NKFLOAT_BY_NAME_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The message of this thread's last failure, or "". It lasts until this thread's next failure. */
const char *nkfloat_error(void);

/* A function of the command, with its options. */
typedef struct nkfloat_function nkfloat_function;

/* Takes a name and options, as in "n17k7_div -rmin". It refuses the functions that read or write
 * text, such as text_to_f32. */
nkfloat_function *nkfloat_open(const char *name_and_options);
/* Allows null. */
void nkfloat_close(nkfloat_function *function);

/* Widths are in bits, from 1 to 128. The first operand's index is 0. */
int32_t nkfloat_operand_count(const nkfloat_function *function);
int32_t nkfloat_operand_width(const nkfloat_function *function, int32_t index);
int32_t nkfloat_result_width(const nkfloat_function *function);

/* Computes one case, and returns its flags. `operands` is an array, and `result` one integer of the
 * same size. */
int32_t nkfloat_call(const nkfloat_function *function, const void *operands, int32_t operand_count,
                     void *result, int32_t size);

/* Computes `count` cases, and returns all the flags that they raised. Operand i of the cases is in
 * the array operands[i], whose integers have the size sizes[i]. `flags` gets each case's own flags,
 * and may be null. If `count` is 0, so may every array.
 *
 * `results` may be one of the operands' arrays, if their sizes are equal. After a failure, some
 * of the results and flags may have been written. */
int32_t nkfloat_map(const nkfloat_function *function, size_t count, const void *const *operands,
                    const int32_t *sizes, int32_t operand_count, void *results, int32_t result_size,
                    uint8_t *flags);

/* The operands of one case, kept by the library as integers of 16 bytes. It draws hard cases, and
 * serves a caller that cannot make an array of any length, such as SystemVerilog. */
typedef struct nkfloat_case nkfloat_case;

/* The operands start as zeros. The case may outlast the function. */
nkfloat_case *nkfloat_case_open(const nkfloat_function *function, uint64_t seed);
/* Allows null. */
void nkfloat_case_close(nkfloat_case *the_case);

/* Replaces the operands by the next ones that `nkfloat gen -seed SEED` writes, and returns 0. */
int32_t nkfloat_case_draw(nkfloat_case *the_case);

/* The operands, for nkfloat_call with a size of 16. They stay there until the case is closed. */
const void *nkfloat_case_operands(const nkfloat_case *the_case);

/* These copy one operand from or to an integer of 16 bytes, and return 0. */
int32_t nkfloat_case_set(nkfloat_case *the_case, int32_t index, const void *value);
int32_t nkfloat_case_get(const nkfloat_case *the_case, int32_t index, void *value);

/* Blocks, by a name and options as in "mxe4m3fn -rminMag". `count` values fill whole blocks. Each
 * value has a byte in `elements`, and each block one in `scales`. Both conversions return all the
 * flags that they raised. With `rounds_scale_up`, no element saturates. */
int32_t nkfloat_block_length(const char *block);
int32_t nkfloat_quantize(const char *block, int32_t rounds_scale_up, size_t count,
                         const double *values, uint8_t *scales, uint8_t *elements);
int32_t nkfloat_dequantize(const char *block, size_t count, const uint8_t *scales,
                           const uint8_t *elements, double *values);

#ifdef __cplusplus
}
#endif

#endif
