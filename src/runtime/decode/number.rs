//! Integers and floats, in radix 2, 8, 10 and 16.

use super::ValueError::{self, FloatOverflow, IntegerOverflow, NotANumber, TooManyBits};
use crate::table::Digits;
use alloc::{borrow::Cow, string::String};
use core::num::IntErrorKind::{NegOverflow, PosOverflow};
use core::num::ParseIntError;

pub fn integer(text: &[u8], digits: &Digits) -> Result<i128, ValueError> {
    i128::from_str_radix(&without_separators(text, digits)?, digits.radix).map_err(cause)
}

pub fn unsigned(text: &[u8], digits: &Digits) -> Result<u128, ValueError> {
    u128::from_str_radix(&without_separators(text, digits)?, digits.radix).map_err(cause)
}

/// The number whose two's complement, in so many bits, the digits give.
pub fn wrapped(text: &[u8], digits: &Digits, bits: u32) -> Result<i128, ValueError> {
    let (number, spare) = (unsigned(text, digits)?, u128::BITS - bits.clamp(1, u128::BITS));
    if number.leading_zeros() < spare {
        return Err(TooManyBits);
    }
    Ok((number << spare).cast_signed() >> spare)
}

fn cause(error: ParseIntError) -> ValueError {
    match error.kind() {
        PosOverflow | NegOverflow => IntegerOverflow,
        _ => NotANumber,
    }
}

pub fn float(text: &[u8], digits: &Digits) -> Result<f64, ValueError> {
    let text = without_separators(text, digits)?;
    let (is_negative, unsigned) = sign(&text);
    let signed = |magnitude: f64| if is_negative { -magnitude } else { magnitude };
    let words = [("inf", f64::INFINITY), ("infinity", f64::INFINITY), ("nan", f64::NAN)];
    if let Some(&(_, value)) = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(unsigned)) {
        return Ok(signed(value));
    }
    let magnitude = match digits.radix {
        // The standard library would also take a second sign.
        10 if unsigned.starts_with(|first: char| first.is_ascii_digit() || first == '.') => {
            unsigned.parse().ok()
        }
        10 => None,
        radix => binary_float(unsigned, radix),
    };
    match magnitude.ok_or(NotANumber)? {
        f64::INFINITY => Err(FloatOverflow),
        magnitude => Ok(signed(magnitude)),
    }
}

fn without_separators<'t>(text: &'t [u8], digits: &Digits) -> Result<Cow<'t, str>, ValueError> {
    let text = str::from_utf8(text).map_err(|_| NotANumber)?;
    let is_separator = |character: char| digits.separators.contains(character);
    if digits.separators.is_empty() || !text.contains(is_separator) {
        return Ok(text.into());
    }
    Ok(text.chars().filter(|&character| !is_separator(character)).collect::<String>().into())
}

fn sign(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['+', '-']).unwrap_or(text))
}

/// A float in a radix that is a power of two, with an optional power of two after `p`.
fn binary_float(text: &str, radix: u32) -> Option<f64> {
    let (number, exponent) = text.split_once(['p', 'P']).unwrap_or((text, "0"));
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let bits = i64::from(radix.ilog2());
    let (mut mantissa, mut scale) =
        (0_u64, saturating_exponent(exponent)? - bits * fraction.len() as i64);
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(radix)?);
        if mantissa.leading_zeros() >= 4 {
            mantissa = mantissa << bits | digit;
        } else {
            // Beyond 60 bits, all that matters to rounding is whether any later bit is set.
            mantissa |= u64::from(digit != 0);
            scale += bits;
        }
    }
    Some(round(mantissa, scale))
}

/// Any exponent beyond this is as good as infinite, whatever digits a text can have.
fn saturating_exponent(text: &str) -> Option<i64> {
    const HUGE: i64 = 1 << 56;
    let (is_negative, digits) = sign(text);
    let add = |sum: i64, digit: char| Some((10 * sum + i64::from(digit.to_digit(10)?)).min(HUGE));
    let magnitude = digits.chars().try_fold(0, add).filter(|_| !digits.is_empty())?;
    Some(if is_negative { -magnitude } else { magnitude })
}

/// The float nearest to `mantissa` times two to the power `scale`; at a tie, the even one.
fn round(mantissa: u64, scale: i64) -> f64 {
    const FRACTION_BITS: i64 = 52;
    /// The power of two of the least bit of the least float, and of the highest bit of the greatest.
    const LEAST: i64 = -1074;
    const GREATEST: i64 = 1023;
    let Some(highest) = mantissa.checked_ilog2().map(|bit| scale + i64::from(bit)) else {
        return 0.0;
    };
    if highest > GREATEST {
        return f64::INFINITY;
    }
    if highest < LEAST - 1 {
        return 0.0;
    }
    let unit = (highest - FRACTION_BITS).max(LEAST);
    // The number in units, with 64 bits after the point.
    let fixed = u128::from(mantissa) << (64 + scale - unit);
    let (whole, rest) = ((fixed >> 64) as u64, fixed as u64);
    let rounds_up = rest > 1 << 63 || (rest == 1 << 63 && whole % 2 == 1);
    // A leading bit, and any carry out of it, add to the exponent field just as they should.
    f64::from_bits((((unit - LEAST) as u64) << FRACTION_BITS) + whole + u64::from(rounds_up))
}
