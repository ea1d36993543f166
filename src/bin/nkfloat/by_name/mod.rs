//! The functions of `include/nkfloat_by_name.h`, which says what each pointer must point to.

mod blocks;
mod boundary;
mod case;
mod function;
mod integers;
mod opened;
