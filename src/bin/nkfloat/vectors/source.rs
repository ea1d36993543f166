//! Where `gen`'s operands come from.

use nkfloat::catalog::{FloatType, HardCases, IntegerType, Operation, SmallFormat};
use nkfloat::{DynFloat, Parts};

use super::hard_text::hard_text;
use crate::arguments::lookup;
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::format_names;
use crate::values::list::List;
use crate::vectors::function::{Function, Type};

/// The hard operands of one function.
pub struct Source {
    pub function: Function,
    cases: HardCases,
}

impl Source {
    pub fn new(function: Function, seed: u64) -> Self {
        let format = match function {
            Function::Dot(dot) => dot.fields(),
            _ => function.float().fields(),
        };
        Self { function, cases: HardCases::new(format.precision(), format.exponent_bits(), seed) }
    }

    /// The next operands, as they are written.
    pub fn bits(&mut self) -> List<u128> {
        let bits = match self.function {
            Function::Dot(dot) => {
                let mut bits = vec![0; dot.arity()];
                dot.draw(&mut self.cases, &mut bits);
                return bits.into_iter().collect();
            }
            Function::Convert(from, FloatType::Scale) if from != FloatType::Scale => {
                [self.near_power_of_two(from), 0, 0]
            }
            Function::Convert(from, FloatType::Small(to)) if self.cases.uniform(2) != 0 => {
                [self.near_boundary(from, to), 0, 0]
            }
            Function::Compute(_, operation) => operation.draw(&mut self.cases),
            Function::Convert(_, to) => Operation::Convert(to.fields()).draw(&mut self.cases),
            _ => [self.cases.value(), 0, 0],
        };
        let mixed = match self.function.operand_types().next() {
            Some(Type::Float(FloatType::Small(small))) => self.mixed(small, bits),
            _ => bits,
        };
        let written = |(index, operand)| match operand {
            Type::Float(FloatType::Small(_)) => mixed[index],
            Type::Float(FloatType::Scale) => self.cases.uniform(u8::BITS),
            _ => Type::encode(operand, bits[index]),
        };
        self.function.operand_types().enumerate().map(written).collect()
    }

    /// Usually on or beside a scale or a midpoint of two, over the scales' range and a little
    /// beyond.
    fn near_power_of_two(&mut self, from: FloatType) -> u128 {
        if self.cases.uniform(2) == 0 {
            return self.cases.value();
        }
        let exponent = match self.cases.uniform(1) {
            0 => [-129, -128, 126, 127][self.cases.uniform(2) as usize],
            _ => self.cases.uniform(8) as i32 - 129,
        };
        let point = Parts { negative: false, exponent, significand: 2 + self.cases.uniform(1) };
        self.beside(DynFloat::from_parts(from.fields(), point))
    }

    fn beside(&mut self, value: DynFloat) -> u128 {
        [value, value, value.next_up(), value.next_down()][self.cases.uniform(2) as usize].to_bits()
    }

    /// The hard cases assume IEEE's encoding, so half of the time uniform bits replace them.
    fn mixed<const M: usize>(&mut self, small: SmallFormat, hard: [u128; M]) -> [u128; M] {
        let is_replaced = self.cases.uniform(1) == 0;
        hard.map(|bits| if is_replaced { self.cases.uniform(small.fields().width()) } else { bits })
    }

    /// A value of `from` on or beside a value of `to`, a midpoint or a quarter point.
    fn near_boundary(&mut self, from: FloatType, to: SmallFormat) -> u128 {
        let target = FloatType::Small(to);
        let magnitude = match self.cases.uniform(3) {
            0 => to.largest().into(),
            _ => self.cases.uniform(target.width() - 1),
        };
        let Some(parts) = target.parts(target.decode(magnitude)) else { return self.cases.value() };
        let point = Parts {
            negative: self.cases.uniform(1) == 1,
            exponent: parts.exponent - 2,
            significand: (parts.significand << 2) + [0, 2, 2, 3][self.cases.uniform(2) as usize],
        };
        self.beside(DynFloat::from_parts(from.fields(), point))
    }

    /// Text to parse. `index` selects its kind, in rotation.
    pub fn text(&mut self, index: u64) -> String {
        let (float, bits) = (self.function.float(), self.cases.value());
        let value = match float {
            FloatType::Small(small) => float.decode(self.mixed(small, [bits])[0]),
            _ => DynFloat::from_bits(float.format(), bits),
        };
        hard_text(float, value, index)
    }
}

/// If `name` is a type, the functions whose hard cases stand for `count` operands of it.
pub fn functions_of_type(name: &str, count: &str) -> Result<Option<Vec<Function>>> {
    use Operation::*;
    let refuse = |counts: &str| Error::new(format!("{name} takes {counts}, not {}", quote(count)));
    if let Some(integer) = lookup::find(name, &IntegerType::NAMED) {
        let conversions = FloatType::NAMED.map(|(_, to)| Function::Compute(to, FromInt(integer)));
        return if count == "1" { Ok(Some(conversions.into())) } else { Err(refuse("1 operand")) };
    }
    let Some(float) = format_names::find(name)? else { return Ok(None) };
    format_names::note_namesake(float);
    let to = |target| ToInt { target, exact: false };
    let operations = match count {
        "1" => vec![Sqrt, RoundToIntegral, to(IntegerType::I32), to(IntegerType::U64)],
        "2" => vec![Add, Mul, Div, Remainder, Less],
        "3" => vec![MulAdd],
        _ => return Err(refuse("1, 2 or 3 operands")),
    };
    Ok(Some(operations.into_iter().map(|operation| Function::Compute(float, operation)).collect()))
}
