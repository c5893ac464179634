defmodule Months do
  for {name, number} <- [jan: 1, feb: 2] do
    Module.eval_quoted(__MODULE__, quote(do: def(number(unquote(name)), do: unquote(number))))
  end

  def number(_), do: {:error, :no_month}
end

defmodule Weekdays do
  Enum.each([mon: 1], fn {name, number} ->
    clause =
      quote do
        def number(unquote(name)), do: unquote(number)
      end

    Code.eval_quoted(clause, [], __ENV__)
  end)

  def number(_), do: {:error, :no_day}
end

defmodule Dates do
  def sum, do: {Months.number(:jan) + 1, Weekdays.number(:mon) + 1}
end
