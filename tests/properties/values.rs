//! Decoded values agree with Rust's own parsers, and with exact arithmetic where Rust has none.

use std::sync::LazyLock;

use tablex::{Spec, Value};

use crate::cases::seeds;
use crate::support::random::Random;

static SPEC: LazyLock<Spec> = LazyLock::new(|| {
    let text = r#"
        splice Splice = "~\n";
        let integer = [+\-]? [0-9a-fA-F_]+;
        let float   = [+\-]? [0-9a-fA-F_.]+ ([pP] [+\-]? [0-9]+)?;
        token Number = "i2:"  <value: integer> -> value(integer), radix(2),  separator("_");
        token Number = "i8:"  <value: integer> -> value(integer), radix(8),  separator("_");
        token Number = "i10:" <value: integer> -> value(integer), separator("_");
        token Number = "i16:" <value: integer> -> value(integer), radix(16), separator("_");
        token Number = "f2:"  <value: float>   -> value(float),   radix(2),  separator("_");
        token Number = "f8:"  <value: float>   -> value(float),   radix(8),  separator("_");
        token Number = "f16:" <value: float>   -> value(float),   radix(16), separator("_");
        token Number = "f10:" <value: [0-9eE_.+\-]+> -> value(float), separator("_");
        token Text = "s:" <value: any*> -> inside(escapes), value(string);
        token Text = "c:" <value: any*> -> inside(escapes), value(character);
        parts escapes {
            "\\u" <value: [0-9a-f]{4}>     -> value(utf16), radix(16);
            "\\x" <value: [0-9a-f]+> ";"   -> value(byte), radix(16);
            "\\d" <value: [0-9]+> ";"      -> value(code_point);
        }
    "#;
    Spec::compile(text).unwrap_or_else(|error| panic!("{error}"))
});

/// `None` is an error.
fn decode(text: &str) -> Option<Value> {
    let token = SPEC.language().lexer(text).next().unwrap();
    assert_eq!(token.text(), text);
    token.value().unwrap().ok()
}

/// Decodes a number after strewing separators and splices in its digits.
fn decode_strewn(prefix: &str, number: &str, random: &mut Random) -> Option<Value> {
    let mut text = prefix.to_owned();
    for (index, character) in number.char_indices() {
        if character.is_ascii_digit() && !number[..index].contains(['p', 'P']) && random.one_in(10)
        {
            text += random.pick(&["_", "~\n"]);
        }
        text.push(character);
    }
    decode(&text)
}

fn digits(count: usize, radix: u32, random: &mut Random) -> String {
    let digit =
        |random: &mut Random| char::from_digit(random.below(radix as usize) as u32, radix).unwrap();
    (0..count).map(|_| digit(random)).collect()
}

#[test]
fn integers_equal_from_str_radix() {
    for seed in seeds(1000) {
        let mut random = Random::new(seed);
        let radix = random.pick(&[2, 8, 10, 16]);
        let edge =
            random.pick(&[1 << 127, (1 << 127) - 1, (1 << 127) + 1, u128::MAX, 1 << 64, 0_u128]);
        let magnitude = match (random.one_in(3), radix) {
            (true, 2) => format!("{edge:b}"),
            (true, 8) => format!("{edge:0200o}"),
            (true, 10) => format!("{edge}"),
            (true, _) => format!("{edge:X}"),
            // Now and then a digit is too large for the radix.
            _ => digits(random.size(140), if random.one_in(10) { 16 } else { radix }, &mut random),
        };
        let number = format!("{}{magnitude}", random.pick(&["", "-", "+"]));
        let expected = i128::from_str_radix(&number, radix).ok().map(Value::Integer);
        assert_eq!(
            decode_strewn(&format!("i{radix}:"), &number, &mut random),
            expected,
            "{number} in radix {radix}"
        );
    }
}

#[test]
fn decimal_floats_equal_parse() {
    for seed in seeds(1000) {
        let mut random = Random::new(seed);
        let whole = digits(random.size(400) - 1, 10, &mut random);
        let fraction = digits(random.size(800) - 1, 10, &mut random);
        let exponent = match random.below(3) {
            0 => String::new(),
            1 => format!("e{}", random.within(0..=700) as i64 - 350),
            _ => {
                format!("E{}{}", random.pick(&["+", "-"]), digits(random.size(30), 10, &mut random))
            }
        };
        let number = format!("{}{whole}.{fraction}{exponent}", random.pick(&["", "-"]));
        let expected = number.parse().ok().filter(|float: &f64| float.is_finite());
        assert_eq!(
            float_bits(decode_strewn("f10:", &number, &mut random)),
            expected.map(f64::to_bits),
            "{number}"
        );
    }
}

/// The judge writes the number out in decimal, exactly, and has Rust round that.
#[test]
fn binary_floats_are_correctly_rounded() {
    for seed in seeds(300) {
        let mut random = Random::new(seed);
        let radix: u32 = random.pick(&[2, 8, 16]);
        let digit_bits = radix.ilog2() as usize;
        // Runs of equal bits make ties, and near misses of ties, common.
        let mut bits = String::new();
        for length in [random.size(80), 1, random.pick(&[52, 52, 10]), 1, random.size(90), 1] {
            bits += &match random.below(3) {
                0 => "0".repeat(length),
                1 => "1".repeat(length),
                _ => digits(length, 2, &mut random),
            };
        }
        let value =
            |bits: &[u8]| bits.iter().fold(0, |value, bit| value * 2 + u32::from(bit - b'0'));
        let mantissa: Vec<u32> = bits.as_bytes().chunks(digit_bits).map(value).collect();
        let mut number: String =
            mantissa.iter().map(|&digit| char::from_digit(digit, radix).unwrap()).collect();
        let point = random.within(0..=mantissa.len());
        number.insert(point, '.');
        let exponent = random.pick(&[0, 1024, -1022, -1074]) + random.within(0..=160) as i64 - 80;
        number += &format!("p{exponent}");
        let scale = exponent - ((mantissa.len() - point) * digit_bits) as i64;
        let expected =
            Some(nearest_float(&mantissa, radix, scale)).filter(|float| float.is_finite());
        let found = decode_strewn(&format!("f{radix}:"), &number, &mut random);
        assert_eq!(float_bits(found), expected.map(f64::to_bits), "{number} in radix {radix}");
    }
}

#[test]
fn exponents_beyond_every_integer_type_do_not_wrap() {
    for exponent in ["2147483648", "4294967296", "9223372036854775807", "18446744073709551616"] {
        assert_eq!(decode(&format!("f16:10.0p{exponent}")), None);
        assert_eq!(decode(&format!("f16:0.01p-{exponent}")), Some(Value::Float(0.0)));
        assert_eq!(decode(&format!("f16:0p{exponent}")), Some(Value::Float(0.0)));
    }
}

#[test]
fn escapes_give_back_the_text_that_they_encode() {
    for seed in seeds(500) {
        let mut random = Random::new(seed);
        let character =
            |random: &mut Random| char::from_u32(random.size(0x10ffff) as u32 - 1).unwrap_or('x');
        let text: String = random.several(0..=4, character).into_iter().collect();
        let mut escaped = String::new();
        for character in text.chars() {
            match random.below(4) {
                0 if !"\\~".contains(character) => escaped.push(character),
                1 => escaped.extend(
                    character.to_string().encode_utf16().map(|unit| format!("\\u{unit:04x}")),
                ),
                2 => escaped
                    .extend(character.to_string().bytes().map(|byte| format!("\\x{byte:x};"))),
                _ => escaped += &format!("\\d{};", u32::from(character)),
            }
        }
        let string = Value::String(text.clone());
        assert_eq!(decode(&format!("s:{escaped}")), Some(string.clone()), "{escaped}");
        assert_eq!(
            decode(&format!("c:{escaped}")),
            Some(text.parse().map_or(string, Value::Character)),
            "{escaped}"
        );
    }
}

#[test]
fn escapes_that_number_nothing_are_errors() {
    for escaped in [
        r"\ud800",
        r"\ud800a\udc00",
        r"\udc00",
        r"\d55296;",
        r"\d1114112;",
        r"\d4294967393;",
        r"\x100;",
    ] {
        assert_eq!(decode(&format!("s:{escaped}")), None, "{escaped}");
    }
    assert_eq!(decode(r"s:a\xff;"), Some(Value::Bytes(b"a\xff".into())));
}

fn float_bits(value: Option<Value>) -> Option<u64> {
    value.map(|value| match value {
        Value::Float(float) => float.to_bits(),
        other => panic!("{other:?} is not a float"),
    })
}

/// The float nearest to `mantissa` times two to the power `scale`.
fn nearest_float(mantissa: &[u32], radix: u32, scale: i64) -> f64 {
    const LIMB: u64 = 1_000_000_000;
    let mut limbs = vec![0];
    let mut multiply_add = |factor: u64, mut carry: u64| {
        for limb in &mut limbs {
            carry += *limb * factor;
            (*limb, carry) = (carry % LIMB, carry / LIMB);
        }
        limbs.extend((carry > 0).then_some(carry));
    };
    mantissa.iter().for_each(|&digit| multiply_add(radix.into(), digit.into()));
    // To halve is to multiply by five and move the decimal point.
    (0..scale.abs()).for_each(|_| multiply_add(if scale < 0 { 5 } else { 2 }, 0));
    let decimal: String = limbs.iter().rev().map(|limb| format!("{limb:09}")).collect();
    format!("{decimal}e{}", scale.min(0)).parse().unwrap()
}
