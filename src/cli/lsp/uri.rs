//! From an editor's URIs to paths, and back.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~').remove(b':');

/// A text that is in no file, such as `untitled:Untitled-1`, has its URI for a path.
pub fn to_path(uri: &str) -> PathBuf {
    let Some(rest) = uri.strip_prefix("file:") else { return uri.into() };
    let local = ["//localhost", "//"]
        .iter()
        .find_map(|host| rest.strip_prefix(host).filter(|path| path.starts_with('/')));
    native(percent_decode_str(local.unwrap_or(rest)).collect())
}

#[cfg(unix)]
fn native(path: Vec<u8>) -> PathBuf {
    <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(path).into()
}

/// A URI has a slash before the letter of a drive.
#[cfg(not(unix))]
fn native(path: Vec<u8>) -> PathBuf {
    let has_drive = matches!(path[..], [b'/', _, b':', ..]);
    String::from_utf8_lossy(&path[usize::from(has_drive)..]).replace('/', "\\").into()
}

pub fn from_path(path: &Path) -> String {
    if !cfg!(windows) {
        return format!("file://{}", percent_encode(path.as_os_str().as_encoded_bytes(), ESCAPED));
    }
    let path = path.to_string_lossy().replace('\\', "/");
    let path = path.replacen("//?/UNC/", "//", 1).replacen("//?/", "", 1);
    let empty_host = if path.starts_with("//") { "" } else { "///" };
    format!("file:{empty_host}{}", percent_encode(path.as_bytes(), ESCAPED))
}
