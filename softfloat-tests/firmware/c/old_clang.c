/* Stands in for an object file from Clang 16, by the comment that it leaves in a program. */
__attribute__((constructor)) static void keep_comment(void) {
    __asm__ volatile(".ident \"Debian clang version 16.0.6\"");
}
