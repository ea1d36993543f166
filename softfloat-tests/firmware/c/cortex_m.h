/* For board.c: start-up code and newlib's system calls, for the board crate's linker scripts. */
#include <stddef.h>

extern char data_image[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];
int main(void);

/* From Arm's semihosting specification. */
enum { WRITE_CHARACTER = 0x03, EXIT_EXTENDED = 0x20, APPLICATION_EXIT = 0x20026 };

static void semihost(uint32_t request, const void *argument) {
    register uint32_t r0 __asm__("r0") = request;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

/* Only libc calls these, which link-time optimization cannot see. */
#define SYSTEM_CALL __attribute__((used))

SYSTEM_CALL void _exit(int status) {
    const uint32_t block[] = {APPLICATION_EXIT, status};
    for (;;) semihost(EXIT_EXTENDED, block);
}

SYSTEM_CALL int _write(int file, const char *bytes, int count) {
    (void)file;
    for (int i = 0; i < count; i++) semihost(WRITE_CHARACTER, &bytes[i]);
    return count;
}

SYSTEM_CALL void *_sbrk(ptrdiff_t increment) {
    static char *heap_end = bss_end;
    heap_end += increment;
    return heap_end - increment;
}

void reset(void) {
#ifdef __ARM_FP
    /* This register allows the FPU's instructions. */
    *(volatile uint32_t *)0xE000ED88 = 0xF << 20;
    __asm__ volatile("dsb\nisb" ::: "memory");
#endif
    memcpy(data_start, data_image, data_end - data_start);
    memset(bss_start, 0, bss_end - bss_start);
    int status = main();
    fflush(stdout);
    _exit(status);
}

static void fault(void) { _exit(102); }

static volatile uint32_t systick_periods;

static void count_systick_period(void) { systick_periods++; }

__attribute__((section(".boot"), used)) static const struct {
    char *stack;
    void (*reset)(void), (*exceptions[13])(void), (*systick)(void);
} vectors = {stack_top, reset, {fault, fault}, count_systick_period};

/* With `-icount shift=10`, QEMU's clock moves 2^10 ns for each instruction. */
enum { NANOSECONDS_PER_INSTRUCTION = 1 << 10, CLOCK_MEGAHERTZ = __ARM_ARCH == 6 ? 16 : 25 };
enum { SYSTICK_PERIOD = 1 << 24, ENABLE = 1, INTERRUPT_ON_CORE_CLOCK = 6 };

unsigned long count_instructions(void (*work)(void)) {
    volatile struct { uint32_t control, reload, value; } *systick = (void *)0xE000E010;
    systick_periods = 0;
    systick->reload = SYSTICK_PERIOD - 1;
    systick->value = 0;
    systick->control = INTERRUPT_ON_CORE_CLOCK | ENABLE;
    work();
    systick->control = INTERRUPT_ON_CORE_CLOCK;
    uint64_t ticks = (uint64_t)systick_periods * SYSTICK_PERIOD + -systick->value % SYSTICK_PERIOD;
    return ticks * 1000 / (CLOCK_MEGAHERTZ * NANOSECONDS_PER_INSTRUCTION);
}
