//! The peers implement the plain rules in full, and not only the part that the corpus uses.

use common::contestant::{Contestant, assert_equal};
use common::corpus::Input;
use common::{inlined, plain};
use peers::Text;
use peers::c::KEYWORDS;

#[test]
fn every_lexer_agrees_on_random_fragments_of_c() {
    let marks = "0 1 8 0x 0X a e E f p l L u U u8 _ . .. + - * / /* */ // < > = ! & | ^ ~ % : %: ? # \
                 ( ) [ ] { } , ; ' \" \\ @ é";
    let mut fragments: Vec<&str> = marks.split(' ').chain([" ", "\n", "\t\x0b\x0c\r"]).collect();
    let numeric = ["0", "7", "9", "0x", ".", "e", "p", "-", "l", "L", "u", "f", " "];
    fragments.extend(KEYWORDS.map(|(keyword, _)| keyword));

    let mut random = fastrand::Rng::with_seed(1);
    let mut pieces = Vec::new();
    for fragments in [&fragments[..], &numeric] {
        for _ in 0..20_000 {
            let text: String =
                (0..12).map(|_| fragments[random.usize(..fragments.len())]).collect();
            pieces.push(Text::new(&text));
        }
    }
    let mut contestants = vec![
        Contestant::bytes("tablex", plain::LANGUAGE),
        Contestant::bytes("inlined keywords", inlined::LANGUAGE),
    ];
    contestants.extend(peers::c::all().map(Contestant::peer));
    assert_equal(&mut contestants, &mut Input { name: "fragments".into(), pieces });
}

#[test]
#[should_panic(expected = "Int at 0..3")]
fn a_difference_is_noticed() {
    let mut contestants = [
        Contestant::bytes("keywords", plain::LANGUAGE),
        Contestant::bytes("none", common::c_tokens::LANGUAGE),
    ];
    assert_equal(&mut contestants, &mut Input::new("a keyword", "int"));
}
