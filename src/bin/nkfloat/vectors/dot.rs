//! Reads the name of a dot product, such as `e4m3fn_dot4_f32` or `mxe2m1fn_dot32_f32`.

use nkfloat::catalog::{BlockFormat, Dot, Factors};

use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::format_names;

const MAX_LENGTH: usize = 1024;

/// The dot product of this name, if it has the form of one. A wrong length is an error.
pub fn find(name: &str) -> Result<Option<Dot>> {
    let Some((from, rest)) = name.split_once("_dot") else { return Ok(None) };
    let Some((digits, to)) = rest.split_once('_') else { return Ok(None) };
    let Some(to) = format_names::find(to)? else { return Ok(None) };
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(None);
    }
    let length = digits.parse().unwrap_or(0);
    let refuse = |cause: String| Err(Error::new(cause).at(format!("function {}", quote(name))));
    let factors = match (find_block(from), format_names::find(from)?) {
        (Some(block), _) if length == block.length => Factors::Blocks(block),
        (Some(block), _) => {
            return refuse(format!(
                "a block of {from} has {0} elements, so write dot{0}",
                block.length
            ));
        }
        (_, Some(float)) if (1..=MAX_LENGTH).contains(&length) => Factors::Floats(float, length),
        (_, Some(_)) => {
            return refuse(format!("the length after 'dot' must be from 1 to {MAX_LENGTH}"));
        }
        (None, None) => return Ok(None),
    };
    Ok(Some(Dot { factors, to }))
}

pub fn find_block(name: &str) -> Option<&'static BlockFormat> {
    BlockFormat::NAMED
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name))
        .map(|(_, block)| block)
}
