//! What a function gives for one case.

use nkfloat::Flags;

#[derive(PartialEq, Eq)]
pub enum Value {
    Bits(u128),
    Text(String),
}

pub struct Outcome {
    pub result: Value,
    /// A line that is read under `-noflags` may have none.
    pub flags: Option<Flags>,
}
