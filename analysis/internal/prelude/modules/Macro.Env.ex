defmodule Macro.Env do
  defstruct aliases: varies(),
            context: nil,
            context_modules: varies(),
            file: varies(),
            function: nil,
            functions: varies(),
            lexical_tracker: nil,
            line: varies(),
            macro_aliases: varies(),
            macros: varies(),
            module: nil,
            requires: varies(),
            tracers: varies(),
            versioned_vars: varies()

  $ type t() = %Macro.Env{..., file: binary(), line: integer(), module: dynamic(atom())}
end
