/* Tells build.cmake, in a string, which core this is compiled for: its Rust target, the options of
 * the script `build` that it needs, and any reason to replace none of its routines. */

#if defined __linux__ || !(defined __arm__ || defined __riscv)
#  define TARGET "host"

#elif defined __arm__
#  if defined __ARM_BIG_ENDIAN && __ARM_ARCH_PROFILE == 'R'
#    define CORE "armebv7r"
#  elif defined __ARM_BIG_ENDIAN
#    error "nkfloat: of the big-endian Arm cores, Rust has a target only for Cortex-R"
#  elif __ARM_ARCH_PROFILE == 'M' && __ARM_ARCH == 6
#    define CORE "thumbv6m"
#  elif __ARM_ARCH_PROFILE == 'M' && __ARM_ARCH == 7 && defined __ARM_FEATURE_DSP
#    define CORE "thumbv7em"
#  elif __ARM_ARCH_PROFILE == 'M' && __ARM_ARCH == 7
#    define CORE "thumbv7m"
#  elif __ARM_ARCH_PROFILE == 'M' && __ARM_ARCH_ISA_THUMB == 1
#    define CORE "thumbv8m.base"
#  elif __ARM_ARCH_PROFILE == 'M'
#    define CORE "thumbv8m.main"
#  elif __ARM_ARCH_PROFILE == 'R'
#    define CORE "armv7r"
#  elif __ARM_ARCH_PROFILE == 'A'
#    define CORE "armv7a"
#  elif __ARM_ARCH >= 5 && defined __ARM_FEATURE_DSP
#    define CORE "armv5te"
#  else
#    define CORE "armv4t"
#  endif
#  ifdef __ARM_PCS_VFP
#    define TARGET CORE "-none-eabihf"
#  else
#    define TARGET CORE "-none-eabi"
#  endif

#elif __riscv_xlen != 32
#  error "nkfloat: on RISC-V, it needs a 32-bit core"

#else
#  if defined __riscv_compressed || defined __riscv_zca
#    define COMPRESSED 1
#  endif
#  ifdef __riscv_32e
#    define BASE "e"
#  else
#    define BASE "i"
#  endif
/* Rust has no target with C and without M. The library uses no atomics, but RV32IMAC's target is
 * the one that such a machine is likely to have. */
#  if defined __riscv_float_abi_double
#    define EXTENSIONS "mafdc"
#  elif defined __riscv_float_abi_single && defined __riscv_div && COMPRESSED
#    define EXTENSIONS "mafc"
#  elif defined __riscv_float_abi_single
#    error "nkfloat: Rust's only target with -mabi=ilp32f needs the M and C extensions"
#  elif !defined __riscv_div
#    define EXTENSIONS ""
#  elif !COMPRESSED
#    define EXTENSIONS "m"
#  elif defined __riscv_atomic && !defined __riscv_32e
#    define EXTENSIONS "mac"
#  else
#    define EXTENSIONS "mc"
#  endif
#  define TARGET "riscv32" BASE EXTENSIONS "-unknown-none-elf"
#endif

#if __ARM_FP & 8 || __riscv_flen > 32 || defined __riscv_zdinx
#  define REASON "the core has a double-precision FPU"
#elif defined __ARM_PCS_VFP && __ARM_ARCH_PROFILE != 'M'
#  define REASON "Rust's hard-float target for this core needs a double-precision FPU"
#else
#  define REASON ""
#endif

#if defined __ARM_FP && !defined __ARM_PCS_VFP || \
    (defined __riscv_flen || defined __riscv_zfinx) && defined __riscv_float_abi_soft
#  define SOFTFP "+softfp"
#else
#  define SOFTFP ""
#endif

#ifdef __riscv_zbb
#  define ZBB "+zbb"
#else
#  define ZBB ""
#endif

extern const char nkfloat_probe[];
const char nkfloat_probe[] = "nkfloat-probe[" TARGET "," SOFTFP "," ZBB "," REASON "]";
