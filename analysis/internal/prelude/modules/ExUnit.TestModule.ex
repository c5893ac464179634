defmodule ExUnit.TestModule do
  defstruct file: nil,
            name: nil,
            setup_all?: nil,
            state: nil,
            parameters: varies(),
            tags: varies(),
            tests: varies()
end
