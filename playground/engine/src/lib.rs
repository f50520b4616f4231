//! Answers the playground's questions about a spec and a text. Questions and answers are JSON, and
//! `playground/src/protocol.ts` gives their shapes.

#[cfg(target_arch = "wasm32")]
mod boundary;
mod excerpt;
mod lights;
mod offsets;
mod problems;
mod stages;
mod steps;
mod subject;
mod tokens;

use std::collections::HashSet;

use serde_json::{Value, json};
use tablex::inspect::{Compiled, review};

use offsets::Text;
use stages::Stage;
use subject::{Subject, Workshop};

#[derive(Default)]
pub struct Session {
    /// The last spec that compiled, which goes on working while its author is in the middle of an edit.
    spec: Option<(Compiled, Workshop)>,
    text: Text,
}

impl Session {
    /// A question about tokens or automata gets `null` while there is no spec.
    pub fn answer(&mut self, question: &Value) -> Value {
        let number = |name| index(&question[name]);
        let topic = string(&question["topic"]);
        let (spec, workshop) = match (topic, &mut self.spec) {
            ("compile", _) => return self.compile(question),
            ("text", _) => {
                self.text = Text::new(string(&question["text"]));
                return Value::Null;
            }
            (_, Some((spec, workshop))) => (&*spec, workshop),
            (_, None) => return Value::Null,
        };
        let text = &self.text;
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
            "locate" => tokens::locate(spec, text, number("from")..number("to")).into(),
            "details" => tokens::details(spec, text, number("token")),
            "step" => {
                let rules = question["rules"].is_array().then(|| strings(&question["rules"]));
                steps::step(spec, workshop, text, rules, number("token"), number("index"))
            }
            "picture" | "table" => {
                let subject = Subject::read(&question["subject"]);
                match (workshop.stages(spec, &subject), Stage::named(string(&question["stage"]))) {
                    (Err(refusal), _) => json!({ "refusal": refusal }),
                    (Ok(stages), None) => stages.table(number("page"), number("state")),
                    (Ok(stages), Some(stage)) => {
                        let excerpt = excerpt::if_needed(spec, stages, stage, text, &subject);
                        stages.describe(stage, excerpt.as_ref())
                    }
                }
            }
            _ => panic!("the page has no question about `{topic}`"),
        }
    }

    fn compile(&mut self, question: &Value) -> Value {
        let files = list(&question["files"]).map(|it| (string(&it["path"]), string(&it["text"])));
        let files = Vec::from_iter(files);
        let review = review(&files, string(&question["main"]));
        let mut answer = problems::report(&review, &files);
        if let Ok(spec) = review.spec {
            // The copies that `after` makes of a mode go by its name.
            let grammar = &spec.grammar;
            let modes =
                [&grammar.modes[..grammar.declared_modes], &grammar.modes[grammar.mode_count..]]
                    .concat();
            answer["outline"] = json!({ "rules": rule_names(&spec), "modes": modes });
            let workshop = Workshop::new(&spec);
            self.spec = Some((spec, workshop));
        }
        answer
    }
}

/// In the order of the spec, each once.
fn rule_names(spec: &Compiled) -> Vec<&str> {
    let alternatives = spec.grammar.choices.alternatives.iter().filter(|it| !it.is_helper);
    let mut seen = HashSet::from([""]);
    alternatives.map(|it| it.owner.text.as_str()).filter(|name| seen.insert(name)).collect()
}

fn strings(value: &Value) -> Vec<String> {
    list(value).map(|it| string(it).to_owned()).collect()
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
