/* Arm MPS2 with the AN385 image: a Cortex-M3. AN386, a Cortex-M4F, has the same memory. */
MEMORY {
    FLASH : ORIGIN = 0x00000000, LENGTH = 4M
    RAM : ORIGIN = 0x20000000, LENGTH = 4M
}
