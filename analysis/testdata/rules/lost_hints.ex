defmodule LostHints do
  defstruct [:title]

  @spec fetch() :: []
  def fetch, do: Store.all()

  def first_id, do: hd(fetch()).id

  @spec receipts() :: [%{String.t() => String.t()}]
  def receipts, do: Store.all()

  defp logs_of(%{"logs" => logs}), do: logs

  def first_log do
    [first | _] = Enum.flat_map(receipts(), &logs_of/1)
    first
  end

  def upgrade(%LostHints{} = stored), do: links(stored)

  defp links(stored) do
    {urls, _rest} = Map.pop(stored, :urls)
    Enum.map(urls, & &1)
  end

  def plain do
    {urls, _rest} = Map.pop(%{title: 1}, :urls)
    Enum.map(urls, & &1) # expect: bad-argument
  end
end
