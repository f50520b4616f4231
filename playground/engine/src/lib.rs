//! Answers the playground's questions about a spec and a text. Questions and answers are JSON, and
//! `playground/src/protocol.ts` gives their shapes.

#[cfg(target_arch = "wasm32")]
mod boundary;
mod offsets;
mod problems;
mod stages;
mod steps;
mod tokens;

use serde_json::{Value, json};
use tablex::inspect::{Compiled, review};

use offsets::Text;
use stages::Narrowing;

#[derive(Default)]
pub struct Session {
    /// The last spec that compiled, which goes on working while its author is in the middle of an edit.
    spec: Option<(Compiled, Narrowing)>,
    text: Text,
}

impl Session {
    /// A question about tokens or automata gets `null` while there is no spec.
    pub fn answer(&mut self, question: &Value) -> Value {
        let number = |name| index(&question[name]);
        let topic = string(&question["topic"]);
        let (spec, narrowing) = match (topic, &mut self.spec) {
            ("compile", _) => return self.compile(question),
            ("text", _) => {
                self.text = Text::new(string(&question["text"]));
                return Value::Null;
            }
            (_, Some((spec, narrowing))) => (spec, narrowing),
            (_, None) => return Value::Null,
        };
        let text = &self.text;
        let rules = question["rules"].as_array();
        let rules = rules.map(|rules| rules.iter().map(|rule| string(rule).to_owned()).collect());
        match topic {
            "summary" => tokens::summary(spec, text),
            "colours" => {
                let ranges =
                    list(&question["ranges"]).map(|it| index(&it["from"])..index(&it["to"]));
                tokens::colours(spec, text, ranges)
            }
            "rows" => tokens::rows(
                spec,
                text,
                number("first"),
                number("count"),
                question["withSkipped"] == true,
            ),
            "locate" => tokens::locate(spec, text, number("offset")).into(),
            "step" => steps::step(spec, narrowing, text, rules, number("token"), number("index")),
            "picture" | "table" => match narrowing.choose(spec, rules.unwrap_or_default()) {
                Err(refusal) => json!({ "refusal": refusal }),
                Ok(()) if topic == "table" => {
                    narrowing.table(spec, number("page"), number("state"))
                }
                Ok(()) => narrowing.picture(spec, string(&question["stage"])),
            },
            _ => panic!("the page has no question about `{topic}`"),
        }
    }

    fn compile(&mut self, question: &Value) -> Value {
        let files = list(&question["files"]).map(|it| (string(&it["path"]), string(&it["text"])));
        let files = Vec::from_iter(files);
        let review = review(&files, string(&question["main"]));
        let mut answer = problems::report(&review, &files);
        if let Ok(spec) = review.spec {
            answer["outline"] = stages::outline(&spec);
            let narrowing = Narrowing::new(&spec);
            self.spec = Some((spec, narrowing));
        }
        answer
    }
}

fn string(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Anything but a count is past the end of every list.
fn index(value: &Value) -> usize {
    value.as_u64().and_then(|number| number.try_into().ok()).unwrap_or(usize::MAX)
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}
