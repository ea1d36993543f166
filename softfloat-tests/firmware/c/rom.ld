/* Stands in for ESP-IDF's scripts, which give the addresses of the routines in a chip's ROM. There is
   no code at these, so a call that reaches one faults. */
__addsf3 = 0x40000100;
__mulsf3 = 0x40000104;
__negdf2 = 0x40000108;
__aeabi_fadd = 0x40000111;
__aeabi_fmul = 0x40000115;
