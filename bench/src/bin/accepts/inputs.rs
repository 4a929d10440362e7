//! Seeded inputs for each workload, too many and too varied for a branch predictor to learn.

use fastrand::Rng;

const LONG: usize = 1 << 20;
const SHORT_COUNT: usize = 50_000;
const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";
const DIGITS: &str = "0123456789";

/// Texts that lie one after another, each followed by the NUL that re2c wants.
pub struct Inputs(String);

impl Inputs {
    /// Many texts from `valid`, with a foreign character put into one in ten.
    pub fn short(valid: fn(&mut Rng) -> String) -> Self {
        let mut rng = Rng::with_seed(1);
        let draw = |_| {
            let mut text = valid(&mut rng);
            if rng.usize(..10) == 0 {
                let at = rng.usize(..text.len());
                text.replace_range(at..=at, &word(&mut rng, " !#,/:", 1, 1));
            }
            text + "\0"
        };
        Self((0..SHORT_COUNT).map(draw).collect())
    }

    /// Two random binary words of 1 MiB: one that is `valid`, and one that is not.
    pub fn long(valid: impl Fn(&str) -> bool) -> Self {
        let mut rng = Rng::with_seed(1);
        let mut draw = |wanted| loop {
            let text = word(&mut rng, "01", LONG, LONG);
            if valid(&text) == wanted {
                return text + "\0";
            }
        };
        Self(draw(true) + &draw(false))
    }

    pub fn are_long(&self) -> bool {
        self.0.find('\0') == Some(LONG)
    }

    pub fn texts(&self) -> Vec<&str> {
        self.0.split_terminator('\0').collect()
    }

    #[cfg(re2rust)]
    pub fn terminated(&self) -> Vec<&std::ffi::CStr> {
        let texts = self.0.split_inclusive('\0').map(str::as_bytes);
        texts.map(|text| std::ffi::CStr::from_bytes_with_nul(text).expect("one NUL")).collect()
    }
}

/// From `min` to `max` characters of an ASCII alphabet.
fn word(rng: &mut Rng, alphabet: &str, min: usize, max: usize) -> String {
    let length = rng.usize(min..=max);
    (0..length).map(|_| char::from(alphabet.as_bytes()[rng.usize(..alphabet.len())])).collect()
}

pub fn nth_last(n: usize) -> impl Fn(&str) -> bool {
    move |bits| bits.as_bytes()[bits.len() - n] == b'1'
}

pub fn is_multiple_of_three(bits: &str) -> bool {
    bits.bytes().fold(0, |rest, bit| (2 * rest + bit - b'0') % 3) == 0
}

pub fn second_last(rng: &mut Rng) -> String {
    word(rng, "01", 6, 30) + "1" + &word(rng, "01", 1, 1)
}

pub fn ipv4(rng: &mut Rng) -> String {
    std::net::Ipv4Addr::from(rng.u32(..)).to_string()
}

pub fn email(rng: &mut Rng) -> String {
    let mut text = word(rng, LOWER, 3, 10);
    if rng.bool() {
        text += &(word(rng, "._+-", 1, 1) + &word(rng, &[LOWER, DIGITS].concat(), 2, 8));
    }
    text.push('@');
    for _ in 0..rng.usize(1..=2) {
        text += &(word(rng, LOWER, 3, 10) + ".");
    }
    text + &word(rng, LOWER, 2, 4)
}

pub fn uuid(rng: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|length| word(rng, "0123456789abcdef", length, length)).join("-")
}

pub fn json_number(rng: &mut Rng) -> String {
    let mut text = word(rng, "-", 0, 1) + &word(rng, &DIGITS[1..], 1, 1) + &word(rng, DIGITS, 0, 7);
    if rng.bool() {
        text += &format!(".{}", word(rng, DIGITS, 1, 8));
    }
    if rng.usize(..4) == 0 {
        text += &(word(rng, "eE", 1, 1) + &word(rng, "+-", 0, 1) + &word(rng, DIGITS, 1, 3));
    }
    text
}

pub fn identifier(rng: &mut Rng) -> String {
    let start = [LOWER, &LOWER.to_uppercase(), "_"].concat();
    word(rng, &start, 1, 1) + &word(rng, &[&start, DIGITS].concat(), 2, 20)
}

pub fn date_time(rng: &mut Rng) -> String {
    let [year, month, day, hour, minute, second] =
        [1970..2100, 1..13, 1..29, 0..24, 0..60, 0..60].map(|range| rng.u32(range));
    let fraction = if rng.bool() { format!(".{}", word(rng, DIGITS, 3, 6)) } else { String::new() };
    let zone = ["Z", "+02:00", "-05:00"][rng.usize(..3)];
    format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}{fraction}{zone}")
}

pub fn version(rng: &mut Rng) -> String {
    let suffix = ["", "", "", "-rc.1", "-beta.2+build.77"][rng.usize(..5)];
    format!("{}.{}.{}{suffix}", rng.u32(..12), rng.u32(..40), rng.u32(..200))
}

pub fn nmea(rng: &mut Rng) -> String {
    let kind = ["GGA", "RMC", "GSV"][rng.usize(..3)];
    let fields: Vec<_> = (0..rng.usize(6..14)).map(|_| word(rng, "0123456789.NE", 0, 7)).collect();
    format!("$GP{kind},{}*{:02X}", fields.join(","), rng.u8(..))
}
