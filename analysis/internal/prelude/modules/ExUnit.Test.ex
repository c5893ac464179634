defmodule ExUnit.Test do
  defstruct name: nil,
            description: nil,
            case: nil,
            module: nil,
            state: nil,
            time: varies(),
            tags: varies(),
            logs: varies(),
            parameters: varies()
end
