# Prints, for each named module that exists, its exports and its struct's fields.
for name <- System.argv(), module = String.to_atom(name), Code.ensure_loaded?(module) do
  exports =
    if function_exported?(module, :__info__, 1),
      do: module.__info__(:functions) ++ module.__info__(:macros),
      else: module.module_info(:exports)

  fields = if {:__struct__, 0} in exports, do: Map.keys(Map.from_struct(module.__struct__())), else: []
  IO.puts([name, ?\t, Enum.map_join(exports, " ", fn {f, n} -> "#{f}/#{n}" end), ?\t, Enum.join(fields, " ")])
end
