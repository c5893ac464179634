import { extensions, languages, SyntaxTokenType, type Disposable, type LanguageConfiguration } from "vscode";

interface Manifest {
  contributes?: { languages?: { id?: string; configuration?: string }[] };
}

const notIn = [SyntaxTokenType.String, SyntaxTokenType.Comment];

const elixir: LanguageConfiguration = {
  comments: { lineComment: "#" },
  brackets: [
    ["(", ")"],
    ["[", "]"],
    ["{", "}"],
  ],
  autoClosingPairs: [
    { open: "(", close: ")" },
    { open: "[", close: "]" },
    { open: "{", close: "}" },
    { open: '"', close: '"', notIn },
  ],
  wordPattern: /[\p{L}\p{N}_]+[?!]?/gu,
  indentationRules: {
    increaseIndentPattern: /^\s*[^\s#$].*(\bdo|->|[([{])\s*$|^\s*(do|else|rescue|catch|after|[([{])\s*$/,
    decreaseIndentPattern: /^\s*((end|else|rescue|catch|after)\s*$|end[),]|[)\]}])/,
  },
};

/** Sets up comments, brackets and indentation, unless another Elixir extension has. */
export function provideEditingRules(): Disposable[] {
  const provided = extensions.all.some((extension) =>
    (extension.packageJSON as Manifest).contributes?.languages?.some(
      (language) => language.id === "elixir" && language.configuration !== undefined,
    ),
  );
  return provided ? [] : [languages.setLanguageConfiguration("elixir", elixir)];
}
