defmodule RawSigils do
  def escapes, do: [~S(\\), ~S(\"), ~S"a\\", ~W[a b\\], ~S(\)\\)]
  def after_them, do: %{a: 1}.b # expect: missing-key
end

defmodule NamesLikeOperators do
  def status(reply) do
    case reply do
      {:ok, state} ->
        log(state)
        {:halt, state}

      invalid ->
        raise ArgumentError, inspect(invalid)
    end
  end

  def kind(order, input) do
    cond do
      is_nil(order) ->
        log(input)
        %{a: 1}.b # expect: missing-key

      order.paid ->
        log(input)
        :paid

      input.ready ->
        :ready
    end
  end

  def halted do
    {:halt, _} = status(read())
    case kind(read(), read()) do
      :paid -> 1
      :ready -> 2
    end
  end
end
