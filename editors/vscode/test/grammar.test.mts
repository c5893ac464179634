import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, it } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));

const alone = { "source.elixir.rowls": "../syntaxes/elixir.json", "rowls.annotations": "../syntaxes/annotations.json" };
const beside = { ...alone, "source.elixir": "other-extension/elixir.json" };

/** Returns a function that gives the scopes at the first occurrence of a text in source. */
async function tokenize(files: Record<string, string>, root: string, source: string) {
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: () => ["rowls.annotations"],
    loadGrammar: (scope) => {
      const file = files[scope];
      return Promise.resolve(
        file ? textmate.parseRawGrammar(readFileSync(new URL(file, import.meta.url), "utf8"), file) : null,
      );
    },
  });
  const grammar = await registry.loadGrammar(root);
  assert.ok(grammar);
  let state = textmate.INITIAL;
  const scopes = source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from({ length: line.length + 1 }, (_, i) => tokens.find((t) => i < t.endIndex)?.scopes.join(" "));
  });
  return (text: string) => {
    assert.ok(source.includes(text));
    return scopes[source.indexOf(text)] ?? "";
  };
}

// In each source, `inside` is part of an annotation and `outside` is not.
const sources = {
  "the bare form": "  $ a -> inside()\n  def outside(a), do: a",
  "the comment form": "  # $ a -> inside()\n  # outside\n",
  "the tight comment form": "#$ type t() = inside()\noutside",
  "an open bracket": "  $ %{a: t,\n    b: inside()\n  } -> t\n  outside",
  "an open bracket in comments": "  # $ %{a: t,\n  # $   b: inside()} -> t\n  outside",
  "a trailing operator": "  $ a or # why\n    inside() -> t\n  outside",
  "a trailing operator in comments": "  # $ type t() =\n  # $   inside()\n  outside",
  "a leading operator": "  $ a -> a\n    when a: inside()\n  outside",
  "a leading operator in comments": "  # $ a -> a\n  # $ when a: inside()\n  outside",
  "an unclosed bracket": "  $ %{a: (inside(),\n  def outside(a), do: a",
  "an unfinished line": "  $ inside() ->\n  def outside(a), do: a",
  "a shell prompt in a comment": "  # $ mix outside\n  $ inside() -> t",
  "a shell prompt in a heredoc": '  x = """\n  $ outside -> t\n  """\n  $ inside() -> t',
};

for (const [title, files, root] of [
  ["alone", alone, "source.elixir.rowls"],
  ["when our grammar is chosen over another", beside, "source.elixir.rowls"],
  ["when another grammar is chosen", beside, "source.elixir"],
] as const) {
  describe(`annotations ${title}`, () => {
    for (const [name, source] of Object.entries(sources)) {
      it(name, async () => {
        const scopesAt = await tokenize(files, root, source);
        assert.match(scopesAt("inside"), /meta\.annotation\.rowls.* entity\.name\.type\.rowls$/);
        assert.doesNotMatch(scopesAt("outside"), /meta\.annotation/);
      });
    }
  });
}

describe("Elixir", () => {
  it("is highlighted with no other extension", async () => {
    const source = 'def run(x), do: {?", valid?(x), "a#{%{k: 1}.k}b", ~r/"\\//u, :ok} # note';
    const scopesAt = await tokenize(alone, "source.elixir.rowls", source);
    assert.match(scopesAt("def"), /keyword\.control\.elixir$/);
    assert.match(scopesAt("run"), /entity\.name\.function\.elixir$/);
    assert.match(scopesAt("valid?"), /rowls entity\.name\.function\.call\.elixir$/);
    assert.match(scopesAt('b"'), /string\.quoted\.elixir$/);
    assert.match(scopesAt(":ok"), /rowls constant\.language\.symbol\.elixir$/);
    assert.match(scopesAt("note"), /comment\.line/);
  });

  it("is left to another extension's grammar", async () => {
    const scopesAt = await tokenize(beside, "source.elixir.rowls", "def run, do: 1");
    assert.match(scopesAt("def"), /keyword\.other-extension$/);
  });
});
