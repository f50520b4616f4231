// The tokens of a full parse by acorn, or of jsonc-parser's scanner. See ../src/program.rs.
"use strict";

const { readSync, writeSync } = require("node:fs");
const acorn = require("acorn");
const jsonc = require("jsonc-parser");

const LEXICAL_ERROR = new RegExp(
  "^(Unterminated (comment|string|template|regular)|Unexpected character|Invalid number|Expected number" +
    "|Identifier directly after|Numeric separator|Bad (character )?escape|Code point out|Expecting Unicode" +
    "|(Invalid|Duplicate) regular expression flag)",
);

/** @param {unknown} value */
function encode(value) {
  if (typeof value === "string" && value.isWellFormed()) return "s" + Buffer.from(value).toString("hex");
  if (typeof value === "bigint" && value < 2n ** 127n) return "i" + value;
  if (typeof value !== "number" || Math.abs(value) >= 2 ** 127) return "";
  return "f" + new BigUint64Array(new Float64Array([value]).buffer)[0].toString(16);
}

/** @param {string} source */
function javascript(source) {
  const errors = [];
  for (const sourceType of ["script", "module"]) {
    const tokens = [];
    try {
      const options = { ecmaVersion: 2025, sourceType, onToken: tokens, allowReturnOutsideFunction: true };
      const roles = rolesIn(acorn.parse(source, options), new Map());
      const rows = tokens.filter((token) => token.end > token.start);
      return rows.map((it) => `${it.start} ${it.end} ${describe(it, roles, source)}\n`).join("") + "valid";
    } catch (error) {
      errors.push(error.message);
    }
  }
  return errors.every((message) => LEXICAL_ERROR.test(message)) ? "invalid" : "unsure";
}

/**
 * Marks the names after a dot, and the text of tagged templates, by where they start.
 * @param {any} node
 * @param {Map<number, string>} roles
 */
function rolesIn(node, roles) {
  if (node.type === "MetaProperty" || (node.type === "MemberExpression" && !node.computed)) {
    roles.set(node.property.start, "identifier");
  } else if (node.type === "TaggedTemplateExpression") {
    for (const { start, end, value } of node.quasi.quasis) {
      if (end > start) roles.set(start, "string " + encode(value.raw));
    }
  }
  for (const child of Object.values(node)) if (child && typeof child === "object") rolesIn(child, roles);
  return roles;
}

/**
 * @param {any} token
 * @param {Map<number, string>} roles
 * @param {string} source
 */
function describe({ type, value, start, end }, roles, source) {
  const text = source.slice(start, end);
  if (roles.has(start)) return roles.get(start);
  // acorn takes a keyword for a name wherever the grammar allows any word, and lacks three of them.
  if (Object.hasOwn(acorn.keywordTypes, text) || /^(await|enum|yield)$/.test(text)) {
    if (type.label !== "template") return "keyword";
  }
  switch (type.label) {
    case "name":
    case "privateId":
      return "identifier";
    case "num":
      return "constant " + encode(value);
    case "string":
    case "template":
    case "regexp":
      return "string " + encode(value);
    default:
      return text === "`" ? "string" : "mark";
  }
}

/** @param {string} source */
function json(source) {
  const { SyntaxKind: Kind } = jsonc;
  const scanner = jsonc.createScanner(source, false);
  let rows = "";
  for (let kind; (kind = scanner.scan()) !== Kind.EOF; ) {
    const [start, value] = [scanner.getTokenOffset(), scanner.getTokenValue()];
    const end = start + scanner.getTokenLength();
    // Where two values touch, as in `null-1` and `01`, one lexer sees an error and the other two tokens.
    if (kind === Kind.Unknown && /^(true|false|null)-/.test(value)) return "unsure";
    if (kind === Kind.NumericLiteral && /[\w.+-]/.test(source.charAt(end))) return "invalid";
    if (scanner.getTokenError() || kind === Kind.Unknown) return "invalid";
    const span = `${start} ${end}`;
    if (kind === Kind.StringLiteral) rows += `${span} string ${encode(value)}\n`;
    else if (kind === Kind.NumericLiteral) rows += `${span} constant ${value === "-0" ? "" : encode(+value)}\n`;
    else if (kind <= Kind.ColonToken) rows += `${span} mark\n`;
    else if (kind <= Kind.FalseKeyword) rows += `${span} keyword\n`;
  }
  return rows + "valid";
}

/** @param {number} length */
function read(length) {
  const bytes = Buffer.alloc(length);
  for (let done = 0; done < length; ) {
    const count = readSync(0, bytes, done, length - done);
    if (count === 0) process.exit();
    done += count;
  }
  return bytes.toString();
}

const judge = { javascript, json }[process.argv[2]];
for (;;) {
  let line = "";
  while (!line.endsWith("\n")) line += read(1);
  const answer = Buffer.from(judge(read(Number(line))) + "\n");
  for (let done = 0; done < answer.length; ) done += writeSync(1, answer, done);
}
