/* Calls the elementary functions by their C names, on the operands that the script writes to
 * operands.h. Each line has a name, the instructions of all its ordinary calls, those of the
 * longest of them, those of its longest call of all, and the most bytes of stack that a call wrote
 * to. */
#include <stdio.h>

#include "board.h"

/* Without an FPU a float is passed as an integer is, and a spare operand does no harm. */
typedef void routine(void);
typedef uint32_t narrow_routine(uint32_t, uint32_t);
typedef uint64_t wide_routine(uint64_t, uint64_t);

struct subject {
    const char *name;
    routine *function;
    int is_wide, ordinary_count, count;
    const uint64_t (*operands)[2];
};

#include "operands.h"

enum { PAINT = 0x5A39E17C, PAINTED_WORDS = 1024 };

static routine *function;
static const uint64_t *operands;
static volatile uint32_t *stack_at_call;

#ifdef __riscv
#define NOTE_STACK() __asm__ volatile("mv %0, sp" : "=r"(stack_at_call))
#else
#define NOTE_STACK() __asm__ volatile("mov %0, sp" : "=r"(stack_at_call))
#endif

static void call_narrow(void) {
    ((narrow_routine *)function)(operands[0], operands[1]);
    NOTE_STACK();
}

static void call_wide(void) {
    ((wide_routine *)function)(operands[0], operands[1]);
    NOTE_STACK();
}

static void just_return(void) {}

static unsigned long stack_of(const struct subject *subject, routine *volatile call) {
    call();
    volatile uint32_t *top = stack_at_call;
    int words = PAINTED_WORDS;
    for (int i = 1; i <= words; i++) top[-i] = PAINT;
    for (int i = 0; i < subject->count; i++) {
        operands = subject->operands[i];
        call();
    }
    while (words && top[-words] == PAINT) words--;
    return words * sizeof *top;
}

static void measure(const struct subject *subject) {
    routine *call = subject->is_wide ? call_wide : call_narrow;
    function = just_return;
    operands = subject->operands[0];
    /* The return is the function's own. */
    const unsigned long overhead = count_instructions(call) - 1;
    unsigned long ordinary = 0, tail = 0, longest = 0;
    function = subject->function;
    for (int i = 0; i < subject->count; i++) {
        operands = subject->operands[i];
        unsigned long instructions = count_instructions(call) - overhead;
        if (instructions > longest) longest = instructions;
        if (i < subject->ordinary_count) ordinary += instructions, tail = longest;
    }
    unsigned long stack = stack_of(subject, call);
    printf("%s %lu %lu %lu %lu\n", subject->name, ordinary, tail, longest, stack);
}

int main(void) {
    for (unsigned i = 0; i < sizeof subjects / sizeof *subjects; i++) measure(&subjects[i]);
    return 0;
}
