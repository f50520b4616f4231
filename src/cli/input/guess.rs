//! What a sample of bytes says about its encoding.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::charset::Charset;

pub fn has_utf32_mark(head: &[u8]) -> bool {
    head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff")
}

/// Recognises UTF-16 with no byte-order mark. Source text is largely ASCII, which in UTF-16 has a
/// zero beside each character, and always on the same side.
pub fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let (pairs, _) = head.as_chunks();
    let reads_as_text = |unit: fn([u8; 2]) -> u16| {
        let narrow = pairs.iter().filter_map(|&pair| u8::try_from(unit(pair)).ok());
        let controls = narrow.clone().filter(|&byte| is_odd_control(byte)).count();
        let narrow = narrow.count();
        // Plain text with one stray NUL has a single narrow unit.
        narrow >= 2 && narrow * 4 > pairs.len() && controls * 50 < narrow
    };
    if reads_as_text(u16::from_le_bytes) {
        Some(UTF_16LE)
    } else {
        reads_as_text(u16::from_be_bytes).then_some(UTF_16BE)
    }
}

/// Whether this is no text at all. A source file with a few stray control characters is still
/// text, and they are better reported as lexical errors; a tenth of random bytes are controls.
pub fn is_binary(head: &[u8]) -> bool {
    let controls = head.iter().filter(|&&byte| is_odd_control(byte)).count();
    controls >= 8
        && controls * 25 >= head.len()
        && (head.contains(&0) || str::from_utf8(head).is_err())
}

/// A control character other than white space and the escape of coloured logs.
fn is_odd_control(byte: u8) -> bool {
    byte < b' ' && !matches!(byte, b'\t'..=b'\r' | 0x1b)
}

/// The likeliest encoding of text that is not all ASCII. `complete` says that no more follows.
pub fn ascii_superset(sample: &[u8], complete: bool, hint: Option<Charset>) -> Charset {
    // Other encodings seldom form UTF-8 sequences by chance, so where those outnumber the bad
    // bytes this is damaged UTF-8, and transcoding would garble the rest of it.
    let (mut sequences, mut bad_bytes) = (0, 0);
    for chunk in sample.utf8_chunks() {
        sequences += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad_bytes += chunk.invalid().len();
    }
    if !complete {
        bad_bytes -= unfinished_utf8(sample);
    }
    if sequences >= bad_bytes {
        return Charset::UTF_8;
    }
    if let Some(hint) = hint {
        return hint;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, complete);
    Charset::Web(detector.guess(None, Utf8Detection::Deny))
}

/// Whether this is UTF-8 throughout, but for a character that more bytes would finish.
pub fn is_utf8(sample: &[u8], complete: bool) -> bool {
    str::from_utf8(sample).err().is_none_or(|error| !complete && error.error_len().is_none())
}

/// How many bytes at the end begin a UTF-8 character without finishing it.
pub fn unfinished_utf8(bytes: &[u8]) -> usize {
    (1..=bytes.len().min(3))
        .find(|length| {
            str::from_utf8(&bytes[bytes.len() - length..])
                .is_err_and(|error| error.error_len().is_none())
        })
        .unwrap_or(0)
}
