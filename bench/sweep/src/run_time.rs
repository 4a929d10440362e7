//! A case in, its jobs on a value from `Regex::new` out.

use automata_runtime::compat::{bytes, fancy, text};
use sweep::{Case, Compiled, Job, Method, Mode, Peer, Timed, first_answer, job};

pub fn compile(case: &Case, timed: Timed) -> Result<Compiled, String> {
    let job = |method| -> Result<Job, Box<dyn std::error::Error>> {
        macro_rules! by_method {
            ($mode:ident, $regex:ty) => {{
                let regex = <$regex>::new(&case.pattern)?;
                match method {
                    _ if timed == Timed::FirstAnswer => first_answer!($mode, $regex, case.pattern),
                    Method::IsMatch => job!($mode, IsMatch, regex),
                    Method::Captures => job!($mode, Captures, regex),
                    Method::FindIter => job!($mode, FindIter, regex),
                    Method::CapturesIter => job!($mode, CapturesIter, regex),
                }
            }};
        }
        Ok(match (case.peer, case.mode) {
            (Peer::Regex, Mode::Text) => by_method!(Text, text::Regex),
            (Peer::Regex, Mode::Bytes) => by_method!(Bytes, bytes::Regex),
            _ if timed == Timed::FirstAnswer => {
                return Err("the first answer is raced only against `regex`".into());
            }
            _ => {
                let regex = fancy::Regex::new(&case.pattern)?;
                job!(Text, FancyCaptures, regex)
            }
        })
    };
    let jobs = case
        .methods()
        .into_iter()
        .map(|method| Ok((method, job(method).map_err(|error| error.to_string())?, String::new())));
    Ok(Compiled { jobs: jobs.collect::<Result<_, String>>()?, bytes: 0 })
}
