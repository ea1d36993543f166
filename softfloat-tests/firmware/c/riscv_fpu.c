/* Turns the FPU on, for a program whose start-up code was built for a core without one. */
__attribute__((constructor)) static void turn_fpu_on(void) {
    __asm__ volatile(".option push\n.option arch, +zicsr\ncsrs mstatus, %0\n.option pop"
                     : : "r"(1 << 13));
}
