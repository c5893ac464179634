defmodule Resolver do
  @spec create(%{name: String.t()}) :: term()
  def create(args) do
    {args.logo, args[:colour]}
    args.nane # expect: missing-key "did you mean :name?"
    args.unheard_of # expect: missing-key
  end
end
