// Runs the TextMate grammar through the tokeniser that VS Code uses.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const examples = path.join(__dirname, '../../../examples');
const grammar = new textmate.Registry({
  onigLib: oniguruma
    .loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
    .then(() => oniguruma),
  loadGrammar: async () => structuredClone(require('../hornet.tmLanguage.json')),
}).loadGrammar('source.hornet');

/** Each piece of a text that is not blank, with its column and its innermost scope. */
async function tokenise(text) {
  const pieces = [];
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const result = (await grammar).tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      const word = line.slice(startIndex, endIndex).trim();
      if (word) pieces.push({ word, column: startIndex, scope: scopes.at(-1) });
    }
  }
  return pieces;
}

// A text, and the start of the scope of each occurrence of some words in it.
const cases = [
  ['const n = 1e-3 // const', { const: ['storage'], n: ['variable.other.constant'], '1e-3': ['constant.numeric'] }],
  ['/* net\nnet */ place p', { net: ['comment', 'comment'], place: ['storage'] }],
  ['place "a // b", q', { q: ['variable'] }],
  ['time continuous  rates per token', { 'time continuous': ['keyword'], 'rates per token': ['keyword'] }],
  ['for i in 1..n { place fork[i] }', { for: ['keyword'], '1': ['constant'], '..': ['keyword.operator'], place: ['storage'] }],
  ['net N(k) : K { t: a -> b  rate k  servers all  unless c  on go }',
    { N: ['entity.name.function'], K: ['entity.name.type'], t: ['entity.name.function'], rate: ['keyword'], all: ['constant'], unless: ['keyword'], on: ['keyword'] }],
  ['net N : K from "n.pnml"  init p', { from: ['keyword'], '"n.pnml"': ['string'], init: ['keyword'] }],
  ['net N : K = loop(M)\nplace p', { loop: ['support.function'], place: ['storage'] }],
  ['transition t { take x in p  sync x.go  out q: x  rate rate(x, a)  priority 1 }',
    { take: ['keyword'], go: ['variable.other.member'], out: ['keyword'], rate: ['keyword', 'support.function'], priority: ['keyword'] }],
  ['label l = count(x in P: dead(x)) > 0 and not deadlock', { in: ['keyword'], P: ['variable'], dead: ['support'], deadlock: ['constant'] }],
  ['property q = P=? [ F<=3 goal ]\nconst F = 1', { P: ['keyword'], F: ['keyword', 'variable'], goal: ['variable'] }],
  // No word is reserved.
  ['net N : K { rate: source -> sink  rate 2 }', { rate: ['entity.name.function', 'keyword'], source: ['variable'], sink: ['variable'] }],
  ['transition t { in out  out in }', { in: ['keyword', 'variable'], out: ['variable', 'keyword'] }],
  ["const c = time + in_range + größe' + informal", { time: ['variable'], in_range: ['variable'], "größe'": ['variable'], informal: ['variable'] }],
];

for (const [text, expected] of cases) {
  test(text, async () => {
    const pieces = await tokenise(text);
    for (const [word, scopes] of Object.entries(expected)) {
      const found = pieces.filter((piece) => piece.word === word).map((piece) => piece.scope);
      assert.deepEqual(found.map((scope, i) => scope.slice(0, scopes[i]?.length)), scopes, word);
    }
  });
}

for (const name of fs.readdirSync(examples).filter((file) => file.endsWith('.hornet'))) {
  test(`each declaration of ${name} begins with a keyword`, async () => {
    const pieces = await tokenise(fs.readFileSync(path.join(examples, name), 'utf8'));
    const heads = pieces.filter(({ word, column }) => column === 0 && /^[a-z]/.test(word));
    assert.ok(heads.length > 0);
    assert.deepEqual(heads.filter(({ scope }) => !/^(storage|keyword|comment)/.test(scope)), []);
  });
}
