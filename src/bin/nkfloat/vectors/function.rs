//! The functions that vectors test: their names, operands and results.

use nkfloat::DynFloat;
use nkfloat::catalog::{BlockFormat, Dot, Factors, FloatType, IntegerType, Operation, ValueType};

use crate::arguments::{lookup, suggest};
use crate::error::{Error, Result};
use crate::output::escape::quote;
use crate::values::format_names::{self, respell};
use crate::vectors::dot;

/// What C and Rust call the operations and the integers, where that leaves no doubt.
const OPERATION_ALIASES: [(&str, &str); 4] =
    [("fma", "mulAdd"), ("ln", "log"), ("powf", "pow"), ("remainder", "rem")];
const INTEGER_ALIASES: [(&str, &str); 4] =
    [("u8", "ui8"), ("u16", "ui16"), ("u32", "ui32"), ("u64", "ui64")];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    /// An operation within one format, or between it and an integer.
    Compute(FloatType, Operation),
    Convert(FloatType, FloatType),
    Dot(Dot),
    FromText(FloatType),
    ToText(FloatType),
    FloatToJava,
    DoubleToJava,
}

/// What a column of a vector holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Float(FloatType),
    Integer(IntegerType),
    Boolean,
    Text,
}

impl Type {
    fn of(value: ValueType, float: FloatType) -> Self {
        match value {
            ValueType::Float => Self::Float(float),
            ValueType::Integer(integer) => Self::Integer(integer),
            ValueType::Boolean => Self::Boolean,
            other => unreachable!("a row with a name has no {other:?} in its signature"),
        }
    }

    /// How many bits a value has as it is written; text has none.
    pub fn width(self) -> u32 {
        match self {
            Self::Float(float) => float.width(),
            Self::Integer(integer) => integer.width(),
            Self::Boolean => 1,
            Self::Text => 0,
        }
    }

    /// How a value with the library's `bits` is written.
    pub fn encode(self, bits: u128) -> u128 {
        match self {
            Self::Float(float) => float.encode(DynFloat::from_bits(float.format(), bits)),
            _ => bits,
        }
    }
}

impl Function {
    pub fn parse(name: &str) -> Result<Self> {
        Self::find(name)?.inspect(|function| function.note_namesakes()).ok_or_else(|| {
            let advice = match Self::nearest(name) {
                _ if name.contains("dot") => {
                    let blocks = lookup::names(BlockFormat::NAMED).join(" ");
                    format!("a dot product is like e4m3fn_dot4_f32, or starts with one of {blocks}")
                }
                Some(nearest) => format!("did you mean '{nearest}'?"),
                None => "names are like f32_add, n17k7_sqrt and f64_to_i32".to_owned(),
            };
            Error::new(format!("unknown function {}; {advice}", quote(name)))
        })
    }

    fn note_namesakes(self) {
        for column in self.operand_types().take(1).chain([self.result_type()]) {
            if let Type::Float(float) = column {
                format_names::note_namesake(float);
            }
        }
    }

    /// The function of this name, if there is one. A format out of range is an error.
    pub fn find(name: &str) -> Result<Option<Self>> {
        let name = &format_names::without_widths(name);
        if let Some((from, to)) = name.split_once("_to_") {
            return Self::find_conversion(from, to);
        } else if let Some(dot) = dot::find(name)? {
            return Ok(Some(Self::Dot(dot)));
        }
        let Some((format, operation)) = name.split_once('_') else { return Ok(None) };
        let Some(float) = format_names::find(format)? else { return Ok(None) };
        let operation = lookup::find(operation, &OPERATION_ALIASES).unwrap_or(operation);
        Ok(lookup::find(operation, Operation::NAMED)
            .map(|operation| Self::Compute(float, operation)))
    }

    fn find_conversion(from: &str, to: &str) -> Result<Option<Self>> {
        let integer = |name| {
            lookup::find(lookup::find(name, &INTEGER_ALIASES).unwrap_or(name), &IntegerType::NAMED)
        };
        Ok(match (format_names::find_with_scale(from)?, format_names::find_with_scale(to)?) {
            (Some(from), Some(to)) => Some(Self::Convert(from, to)),
            (None, Some(to)) if from == "text" => Some(Self::FromText(to)),
            (Some(from), None) if to == "text" => Some(Self::ToText(from)),
            (None, Some(FloatType::Scale)) | (Some(FloatType::Scale), None) => None,
            (None, Some(to)) => {
                integer(from).map(|from| Self::Compute(to, Operation::FromInt(from)))
            }
            (Some(FloatType::F32), None) if to == "java" => Some(Self::FloatToJava),
            (Some(FloatType::F64), None) if to == "java" => Some(Self::DoubleToJava),
            (Some(from), None) => integer(to)
                .map(|target| Self::Compute(from, Operation::ToInt { target, exact: false })),
            (None, None) => None,
        })
    }

    /// The name of the function that `typed` comes nearest to.
    pub fn nearest(typed: &str) -> Option<String> {
        const MAX_WORDS: usize = 4;
        let typed = respell(typed);
        let words: Vec<String> = typed.splitn(MAX_WORDS, ['_', '-', '.']).map(respell).collect();

        let mut types = format_names::names();
        types.extend(lookup::names(&IntegerType::NAMED));
        types.extend(["text", "java"]);
        let is_format = |word: &&str| matches!(format_names::find(word), Ok(Some(_)));
        types.extend(words.iter().map(String::as_str).filter(is_format));

        let mut endings = lookup::names(Operation::NAMED);
        let conversions: Vec<String> = types.iter().map(|to| format!("to_{to}")).collect();
        endings.extend(conversions.iter().map(String::as_str));

        let names =
            types.iter().flat_map(|from| endings.iter().map(move |end| format!("{from}_{end}")));
        let functions = names.filter(|name| matches!(Self::find(name), Ok(Some(_))));
        suggest::nearest(&words.join("_"), functions)
    }

    /// The format that the function is named after, or of two the first.
    pub fn float(self) -> FloatType {
        match self {
            Self::Compute(float, _)
            | Self::Convert(float, _)
            | Self::FromText(float)
            | Self::ToText(float) => float,
            Self::Dot(Dot { factors: Factors::Floats(float, _), .. }) => float,
            Self::Dot(blocks) => blocks.to,
            Self::FloatToJava => FloatType::F32,
            Self::DoubleToJava => FloatType::F64,
        }
    }

    pub fn operand_count(self) -> usize {
        match self {
            Self::Compute(_, operation) => operation.arity(),
            Self::Dot(dot) => dot.arity(),
            _ => 1,
        }
    }

    /// The type of each operand.
    pub fn operand_types(self) -> impl Iterator<Item = Type> + use<> {
        (0..self.operand_count()).map(move |index| match self {
            Self::Compute(float, operation) => Type::of(operation.operand_types()[index], float),
            Self::Dot(dot) => {
                dot.operand_type(index).map_or(Type::Integer(IntegerType::I8), Type::Float)
            }
            Self::FromText(_) => Type::Text,
            _ => Type::Float(self.float()),
        })
    }

    pub fn reads_text(self) -> bool {
        matches!(self, Self::FromText(_))
    }

    pub fn result_type(self) -> Type {
        match self {
            Self::Compute(float, operation) => Type::of(operation.result_type(), float),
            Self::Convert(_, float) | Self::FromText(float) => Type::Float(float),
            Self::Dot(dot) => Type::Float(dot.to),
            Self::ToText(_) | Self::FloatToJava | Self::DoubleToJava => Type::Text,
        }
    }
}
