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
        let number =
            |name| question[name].as_u64().unwrap_or(u64::MAX).try_into().unwrap_or(usize::MAX);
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
        let rules = Vec::from_iter(list(&question["rules"]).map(|rule| string(rule).to_owned()));
        match topic {
            "summary" => tokens::summary(spec, text),
            "colours" => tokens::colours(spec, text, number("from")..number("to")),
            "rows" => tokens::rows(
                spec,
                text,
                number("first"),
                number("count"),
                question["withSkipped"] == true,
            ),
            "locate" => tokens::locate(spec, text, number("offset")).into(),
            "step" => steps::step(spec, narrowing, text, rules, number("token"), number("index")),
            "picture" | "table" => match narrowing.choose(spec, rules) {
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
        match review.spec {
            Ok(spec) => {
                answer["outline"] = stages::outline(&spec);
                let narrowing = Narrowing::new(&spec);
                self.spec = Some((spec, narrowing));
            }
            Err(_) if question["isEdit"] == true => {}
            Err(_) => self.spec = None,
        }
        answer
    }
}

fn string(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}
