defmodule Inspect.Opts do
  defstruct base: varies(),
            binaries: varies(),
            char_lists: varies(),
            charlists: varies(),
            custom_options: varies(),
            inspect_fun: varies(),
            limit: varies(),
            pretty: varies(),
            printable_limit: varies(),
            safe: varies(),
            structs: varies(),
            syntax_colors: varies(),
            width: varies()

  $ type t() = %Inspect.Opts{...}
end
