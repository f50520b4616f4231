//! The steps of replacing a file that differ between operating systems.

use std::fs::File;
use std::io;
use std::path::Path;

/// Gives a name to a file that has none, where the system can.
#[cfg(target_os = "linux")]
pub fn link(file: &File, name: &Path) -> io::Result<()> {
    use rustix::fs::{AtFlags, CWD, linkat};
    let descriptor = format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(file));
    Ok(linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
}

#[cfg(not(target_os = "linux"))]
pub fn link(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Gives a new file an old one's owner and permissions. It fails if the old one has more to lose.
pub fn take_after(new: &File, old: &File) -> io::Result<()> {
    let metadata = old.metadata()?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if metadata.nlink() > 1 || has_attributes(old) || has_attributes(new) {
            return Err(io::ErrorKind::Unsupported.into());
        }
        fchown(new, Some(metadata.uid()), Some(metadata.gid()))?;
    }
    new.set_permissions(metadata.permissions())
}

/// Whether a file has extended attributes, such as an access list, but for the label of SELinux,
/// which gives every file one.
#[cfg(any(target_os = "linux", target_vendor = "apple"))]
fn has_attributes(file: &File) -> bool {
    let mut names = [0; 64];
    match rustix::fs::flistxattr(file, &mut names) {
        Ok(length) => length > 0 && names[..length] != *b"security.selinux\0",
        Err(error) => error == rustix::io::Errno::RANGE,
    }
}

#[cfg(all(unix, not(any(target_os = "linux", target_vendor = "apple"))))]
fn has_attributes(_: &File) -> bool {
    false
}
