//! Parses the files on standard input, between which stand NULs. It prints the seconds that that took, or
//! with an argument each result.

use std::hint::black_box;
use std::time::Instant;

fn main() {
    let files = std::io::read_to_string(std::io::stdin()).unwrap();
    let files: Vec<&str> = files.split('\0').collect();
    let prints = std::env::args_os().len() > 1;
    let began = Instant::now();
    for file in files {
        let parsed = black_box(protox_parse::parse("file.proto", file).unwrap());
        if prints {
            println!("{parsed:?}");
        }
    }
    if !prints {
        println!("{}", began.elapsed().as_secs_f64());
    }
}
