//! The encodings that can be read, and their names.

use encoding_rs::{Encoding, UTF_8, WINDOWS_874, WINDOWS_1252, WINDOWS_1254};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use oem_cp::code_table_type::TableType;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Charset {
    /// No decoding at all.
    Bytes,
    /// An encoding of the WHATWG Encoding Standard.
    Web(&'static Encoding),
    /// A part of ISO 8859 that the standard knows only by the Windows page that extends it.
    Iso { part: u8, extension: &'static Encoding },
    /// A DOS code page.
    Dos(u16),
}

/// The characters of the bytes from 0x80, in an encoding with one byte to a character.
pub type UpperHalf = [Option<char>; 128];

/// Python's names that no rule of spelling turns into a label or a page's number, less their punctuation.
const ALIASES: &[(&str, &str)] = &[
    ("utf-8", "u8 utf utf8sig utf8ucs2 utf8ucs4 65001"),
    ("ascii", "us 646 367 iso646us iso646irv isoir6 csascii ansix34"),
    ("latin1", "latin isolatin1 iso8859 8859 819"),
    ("iso-8859-7", "elot928"),
    ("iso-8859-11", "thai isoir166 tis620 tis6200 tis62025290 tis62025291"),
    ("iso-8859-13", "l7 latin7"),
    ("iso-8859-14", "l8 latin8 isoceltic isoir199"),
    ("iso-8859-15", "latin9"),
    ("iso-8859-16", "iso885916 l10 latin10 isoir226"),
    ("x-mac-cyrillic", "maccyrillic"),
    ("macintosh", "macroman"),
    ("shift_jis", "932 shiftjis sjis mskanji xmacjapanese"),
    ("euc-jp", "eucjp ujis"),
    ("iso-2022-jp", "iso2022jp"),
    ("gbk", "936 euccn eucgb2312cn gb231280 xmacsimpchinese"),
    ("big5", "950 big5tw big5hkscs hkscs xmactradchinese"),
    ("euc-kr", "949 euckr uhc ksc5601 ksx1001 xmackorean"),
    ("437", "cspc8codepage437"),
    ("775", "cspc775baltic"),
    ("850", "cspc850multilingual"),
    ("852", "cspcp852"),
    ("861", "cpis"),
    ("862", "cspc862latinhebrew"),
    ("869", "cpgr"),
];

impl Charset {
    pub const UTF_8: Self = Self::Web(UTF_8);

    /// The meaning of a name after `--encoding`. It is the standard's, where that has the name.
    pub fn stated(name: &str) -> Option<Self> {
        match standard(name) {
            _ if name.eq_ignore_ascii_case("bytes") => Some(Self::Bytes),
            Some((encoding, _)) => Some(Self::Web(encoding)),
            None => Self::declared(name),
        }
    }

    /// The meaning of a name after `coding:`. It is Python's: `latin-1` is not windows-1252.
    pub fn declared(name: &str) -> Option<Self> {
        let name = label_or_page(name);
        let windows = || standard(&format!("windows-{name}"));
        let Some((encoding, label)) = standard(&name).or_else(windows) else {
            let page = name.parse().ok().filter(|page| DECODING_TABLE_CP_MAP.contains_key(page));
            // Page 864 has no `%`, and the tables hold only the upper half.
            return page.filter(|&page| page != 864).map(Self::Dos);
        };
        let extended = [(1, WINDOWS_1252), (9, WINDOWS_1254), (11, WINDOWS_874)];
        let names_page = || label.ends_with(encoding.name().trim_start_matches("windows-"));
        Some(match extended.into_iter().find(|&(_, extension)| extension == encoding) {
            _ if label.ends_with("ascii") => Self::UTF_8,
            Some((part, extension)) if !names_page() => Self::Iso { part, extension },
            _ => Self::Web(encoding),
        })
    }

    pub fn name(self) -> String {
        match self {
            Self::Bytes => "bytes".to_owned(),
            Self::Web(encoding) => encoding.name().to_owned(),
            Self::Iso { part, .. } => format!("ISO-8859-{part}"),
            Self::Dos(page) => format!("cp{page}"),
        }
    }

    /// The table of an encoding that has no decoder of its own.
    pub fn upper_half(self) -> Option<UpperHalf> {
        let character = |byte: u8| match self {
            Self::Iso { .. } if byte < 0xa0 => Some(byte.into()),
            Self::Iso { extension, .. } => extension
                .decode_without_bom_handling_and_without_replacement(&[byte])
                .and_then(|text| text.chars().next()),
            Self::Dos(page) => match DECODING_TABLE_CP_MAP.get(&page)? {
                TableType::Complete(table) => Some(table[usize::from(byte - 0x80)]),
                TableType::Incomplete(table) => table[usize::from(byte - 0x80)],
            },
            Self::Bytes | Self::Web(_) => None,
        };
        matches!(self, Self::Iso { .. } | Self::Dos(_))
            .then(|| std::array::from_fn(|index| character(0x80 + index as u8)))
    }
}

/// The standard's encoding and label. People also write `latin-1`, `utf_8`, `utf16le` and `cp1252`.
fn standard(name: &str) -> Option<(&'static Encoding, String)> {
    let name = name.to_ascii_lowercase();
    let spellings = [
        name.replace('_', "-"),
        name.replace(['-', '_'], ""),
        name.replace("utf", "utf-"),
        name.replace("cp", "windows-"),
    ];
    let find = |label: String| Some((Encoding::for_label_no_replacement(label.as_bytes())?, label));
    spellings.into_iter().find_map(find)
}

/// One of Python's names, as the standard would spell it or as the number of a code page.
fn label_or_page(name: &str) -> String {
    let name = name.to_ascii_lowercase().replace('_', "-");
    let name = without_suffix(&name);
    let bare = name.replace(['-', '.'], "");
    let page = (["cp", "ibm", "csibm", "ms", "windows"].iter())
        .find_map(|prefix| bare.strip_prefix(prefix).filter(|rest| rest.parse::<u16>().is_ok()));
    let is_wanted = |alias| alias == page.unwrap_or(&bare);
    let alias = ALIASES.iter().find(|(_, aliases)| aliases.split(' ').any(is_wanted));
    alias.map(|&(label, _)| label).or(page).unwrap_or(name).to_owned()
}

/// A name less the line ends that Emacs adds, or the year that a standard's name has.
fn without_suffix(name: &str) -> &str {
    // Python reads these whatever follows them, as in `utf-8-with-signature`.
    let stems = ["utf-8", "latin-1", "iso-8859-1", "iso-latin-1"];
    let begins = |stem: &&str| name.strip_prefix(stem).is_some_and(|rest| rest.starts_with('-'));
    let is_year = |text: &str| text.parse().is_ok_and(|year| (1960..=2001).contains(&year));
    match (stems.into_iter().find(begins), name.rsplit_once('-')) {
        (Some(stem), _) => stem,
        (_, Some((stem, "unix" | "dos" | "mac"))) => stem,
        (_, Some((stem, year))) if is_year(year) => stem,
        _ => name,
    }
}
