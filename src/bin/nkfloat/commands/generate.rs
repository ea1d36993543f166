//! `nkfloat gen`: writes test vectors.

use std::ffi::OsString;
use std::io::Write;

use crate::arguments::args::Args;
use crate::arguments::layout::Radix;
use crate::arguments::lookup;
use crate::arguments::options::Options;
use crate::error::{Error, Result, Status};
use crate::output::escape::quote;
use crate::output::terminal::{self, Progress};
use crate::values::list::List;
use crate::vectors::function::{Function, Type};
use crate::vectors::line::{Written, write_case, write_directive};
use crate::vectors::source::{Source, functions_of_type};
use crate::vectors::task::{Operands, Task};

pub const HELP: &str = "\
Writes test vectors that aim at ties, cancellation, underflow, overflow and special values.

Usage: nkfloat gen [OPTIONS] FUNCTION
       nkfloat gen [OPTIONS] TYPE [1|2|3]     that many operands on a line, and no result

Examples:
  nkfloat gen -n 100000 n17k7_div | nkfloat verify n17k7_div
  nkfloat gen -all -header -rodd n4k4_mul > n4k4_mul.txt
  nkfloat gen -seed 7 f32_mulAdd | testfloat_ver f32_mulAdd

Options:
  -n COUNT         write COUNT cases (default 10000)
  -level LEVEL     1 or 2: make the default count 10000 or 1000000
  -forever         write cases until the reader goes away
  -all             write every input, if the operands have at most 32 bits together
  -seed NUMBER     choose another sequence of cases (default 1)
  -header          start with an '@' line that names the function and its options
  -readmemh        join the columns with '_', so that Verilog reads a line as one word
  -readmemb        the same, in binary
  -radix RADIX     2, 10 or 16 (default): the radix of the bits
";

const OWN_OPTIONS: [&str; 9] =
    ["-n", "-level", "-forever", "-all", "-seed", "-header", "-readmemh", "-readmemb", "-radix"];
const DEFAULT_COUNT: u64 = 10_000;
const LEVELS: [(&str, u64); 2] = [("1", DEFAULT_COUNT), ("2", 1_000_000)];
const DEFAULT_SEED: u64 = 1;
const MAX_EXHAUSTIVE_BITS: u32 = 32;

/// Which cases to write.
#[derive(Clone, Copy)]
enum Selection {
    Hard { count: u64 },
    All,
}

struct Request {
    /// If only operands are written, this is one of the functions that take such operands.
    task: Task,
    has_outcome: bool,
    /// Cases are drawn from each of these in turn.
    sources: Vec<Source>,
    selection: Selection,
    has_header: bool,
    is_joined: bool,
    radix: Radix,
}

pub fn main(args: &[OsString]) -> Result<Status> {
    let mut request = Request::parse(args)?;
    request.refuse_contradictions()?;
    let count = match request.selection {
        Selection::Hard { count } => count,
        Selection::All => count_of_inputs(&request.task)?,
    };

    let mut out = terminal::output();
    // In a pipeline, the reading program may be writing to the terminal, so no count is shown.
    let is_into_file = std::fs::metadata("/dev/stdout").is_ok_and(|target| target.is_file());
    let mut progress = Progress::new(is_into_file);
    if request.has_header {
        write_directive(&mut out, &request.task, request.radix)?;
    }
    let mut line = Vec::new();
    for index in 0..count {
        line.clear();
        request.write_line(&mut line, index)?;
        if request.is_joined {
            line.iter_mut().filter(|byte| **byte == b' ').for_each(|space| *space = b'_');
        }
        out.write_all(&line)?;
        progress.update(index + 1);
    }
    out.flush()?;
    Ok(Status::Success)
}

impl Request {
    fn parse(args: &[OsString]) -> Result<Self> {
        let mut args = Args::new(args);
        let mut options = Options::DEFAULT;
        let (mut count, mut is_endless, mut is_exhaustive) = (None, false, false);
        let (mut level_count, mut seed) = (DEFAULT_COUNT, DEFAULT_SEED);
        let (mut has_header, mut is_joined, mut radix) = (false, false, Radix::Hex);
        while let Some(option) = args.next_option()? {
            match option.as_str() {
                "-n" => count = Some(args.number(&option)?),
                "-level" => level_count = lookup::require("level", &args.value(&option)?, &LEVELS)?,
                "-forever" => is_endless = true,
                "-all" => is_exhaustive = true,
                "-seed" => seed = args.number(&option)?,
                "-header" => has_header = true,
                "-readmemh" => is_joined = true,
                "-readmemb" => (is_joined, radix) = (true, Radix::Binary),
                "-radix" => radix = Radix::parse(&args.value(&option)?)?,
                _ => options.set(&option, &mut args, &OWN_OPTIONS)?,
            }
        }
        let selection = match (count, is_endless, is_exhaustive) {
            (_, false, false) => Selection::Hard { count: count.unwrap_or(level_count) },
            (None, true, false) => Selection::Hard { count: u64::MAX },
            (None, false, true) => Selection::All,
            _ => return Err(Error::new("give only one of -n, -forever and -all")),
        };
        let (name, functions, has_outcome) = subject(&args.text_operands())?;
        let task = Task { name, function: functions[0], options };
        let sources = functions.into_iter().map(|function| Source::new(function, seed)).collect();
        Ok(Self { task, has_outcome, sources, selection, has_header, is_joined, radix })
    }

    fn refuse_contradictions(&self) -> Result<()> {
        let function = self.task.function;
        let has_text = function.reads_text() || function.result_type() == Type::Text;
        let cause = if self.has_header && !self.has_outcome {
            "-header needs a function, such as f32_add, and not a type"
        } else if self.has_header && self.is_joined {
            "-header cannot go with -readmemh or -readmemb: to Verilog, an '@' line is an address"
        } else if has_text && self.is_joined {
            "-readmemh and -readmemb need columns of bits, and this function has text"
        } else if self.radix == Radix::Decimal && self.is_joined {
            "Verilog's $readmemh and $readmemb cannot read -radix 10"
        } else {
            return Ok(());
        };
        Err(Error::new(cause))
    }

    fn write_line(&mut self, line: &mut Vec<u8>, index: u64) -> Result<()> {
        let turn = index % self.sources.len() as u64;
        let source = &mut self.sources[turn as usize];
        let (bits, text) = match (self.selection, source.function) {
            (Selection::All, function) => (nth_input(function, index), String::new()),
            (_, Function::FromText(_)) => (Default::default(), source.text(index)),
            _ => (source.bits(), String::new()),
        };
        let operands = Operands { bits, text: &text };
        if self.has_outcome {
            write_case(line, &self.task, &operands, self.radix)
        } else {
            Ok(writeln!(line, "{}", Written(&self.task, &operands, self.radix))?)
        }
    }
}

/// What `words` ask for: its name, the functions to draw operands of, and whether it has a result.
fn subject(words: &[String]) -> Result<(String, Vec<Function>, bool)> {
    let Some((name, rest)) = words.split_first() else {
        return Err(Error::new("gen needs a function, as in 'nkfloat gen f32_add'"));
    };
    let of_type = functions_of_type(name, rest.first().map_or("1", String::as_str))?;
    match (of_type, rest) {
        (Some(functions), [] | [_]) => Ok((words.join(" "), functions, false)),
        (None, []) => Ok((name.clone(), vec![Function::parse(name)?], true)),
        (Some(_), [_, extra, ..]) | (None, [extra, ..]) => Err(Error::new(format!(
            "gen takes one function, or a type and a count, but {} follows",
            quote(extra)
        ))),
    }
}

fn count_of_inputs(task: &Task) -> Result<u64> {
    let bits: u32 = task.function.operand_types().map(Type::width).sum();
    if task.function.reads_text() {
        Err(Error::new("-all cannot list every text; use -n"))
    } else if bits > MAX_EXHAUSTIVE_BITS {
        Err(Error::new(format!(
            "{} has 2^{bits} inputs, and the limit of -all is 2^{MAX_EXHAUSTIVE_BITS}; use -n",
            task.name
        )))
    } else {
        Ok(1 << bits)
    }
}

/// The inputs in counting order, in which the last operand changes fastest.
fn nth_input(function: Function, index: u64) -> List<u128> {
    let mut later_bits: u32 = function.operand_types().map(Type::width).sum();
    let operand = |width: u32| {
        later_bits -= width;
        u128::from(index >> later_bits) & ((1u128 << width) - 1)
    };
    function.operand_types().map(Type::width).map(operand).collect()
}
