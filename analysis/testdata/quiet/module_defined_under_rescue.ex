# A module's body runs where it is defined, so the `try` takes what it raises. Its functions run later.
defmodule Definer do
  def in_a_try do
    try do
      defmodule Rescued do
        @host %{port: 80}.host
        1 <> "a"

        defmodule Inner do
          1 <> "a"
        end

        def later, do: %{port: 80}.host # expect: missing-key
      end
    rescue
      error -> error
    end
  end

  def in_a_function do
    defmodule Caught do
      1 <> "a"
    end
  catch
    _kind, reason -> reason
  end

  try do
    defmodule InABody do
      1 <> "a"
    end
  rescue
    _ -> :ok
  end

  def only_cleaned_up do
    defmodule Unrescued do
      1 <> "a" # expect: bad-argument
    end
  after
    :ok
  end
end
