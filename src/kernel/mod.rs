//! The operations on raw bits, generic over layout and environment.
//!
//! An operation unpacks its operands, computes enough of the exact result, and ends in `round`.
//! Each is `inline(always)`, with its rare cases in cold functions. Callers reach it through
//! [`routine`], which holds one out-of-line copy for them all.

mod add;
mod angle;
mod binade;
mod compare;
mod convert;
mod div;
pub(crate) mod dot;
mod euclid;
mod extreme;
mod frexp;
mod integer;
mod integral;
pub(crate) mod math;
mod midpoint;
pub(crate) mod modes;
mod mul;
mod mul_add;
mod nan;
mod normalize;
mod rem;
mod round;
pub(crate) mod routine;
mod scale;
mod sqrt;
mod unpack;

pub(crate) use add::{add, sub};
pub(crate) use angle::{to_degrees, to_radians};
pub(crate) use compare::{compare, equal, less, less_or_equal, total_order, total_order_key};
pub(crate) use convert::convert;
pub(crate) use div::div;
pub(crate) use euclid::{div_euclid, rem_euclid};
pub(crate) use frexp::frexp;
pub(crate) use integer::{Int, from_int, to_int, truncate_to_int};
pub(crate) use integral::{Inexact, round_to_integral};
pub(crate) use midpoint::midpoint;
pub(crate) use mul::mul;
pub(crate) use mul_add::mul_add;
pub(crate) use rem::{fmod, remainder};
pub(crate) use round::{compose, overflow};
pub(crate) use scale::{from_parts, log_b, next_down, next_up, scale_b};
pub(crate) use sqrt::sqrt;
