# Runs each call in a file, in a scratch directory, and prints a line for it: the source, the module,
# the function, the result's type, and for each argument its type and what it was called with.
defmodule Observe do
  def run(path, directory) do
    {:__block__, _, forms} = path |> File.read!() |> Code.string_to_quoted!()
    File.cd!(directory)
    Enum.reduce(forms, [], &form/2)
  end

  defp form({:=, _, _} = match, binding), do: match |> Code.eval_quoted(binding) |> elem(1)

  defp form(call, binding) do
    {module, name, args} =
      case call do
        {{:., _, [module, name]}, _, args} -> {module, name, args}
        {name, _, args} -> {Kernel, name, args}
      end

    {[module | args], _} = Code.eval_quoted([module | args], binding)
    report(Macro.to_string(call), module, name, args)
    binding
  end

  def report(source, module, name, args) do
    log = :ets.new(:calls, [:public, :duplicate_bag])
    result = type(invoke(module, name, Enum.with_index(args, &spy(&1, &2, log))))
    columns = Enum.with_index(args, &argument(&1, :ets.lookup(log, &2)))
    :ets.delete(log)
    IO.puts(Enum.join([String.replace(source, "\n", " "), Atom.to_string(module), name, result | columns], "\t"))
  end

  # Evaluating a call, unlike apply/3, also serves the macros that the prelude has as functions.
  defp invoke(module, name, args) do
    binding = Enum.with_index(args, &{:"arg#{&2}", &1})
    variables = for {variable, _} <- binding, do: Macro.var(variable, nil)
    Code.ensure_loaded!(module)

    if function_exported?(module, name, length(args)) do
      apply(module, name, args)
    else
      code = quote do: (require unquote(module); unquote(module).unquote(name)(unquote_splicing(variables)))
      code |> Code.eval_quoted(binding) |> elem(0)
    end
  end

  defp spy(f, i, log) when is_function(f, 0), do: fn -> note(f, [], i, log) end
  defp spy(f, i, log) when is_function(f, 1), do: &note(f, [&1], i, log)
  defp spy(f, i, log) when is_function(f, 2), do: &note(f, [&1, &2], i, log)
  defp spy(f, i, log) when is_function(f, 3), do: &note(f, [&1, &2, &3], i, log)
  defp spy(value, _, _), do: value

  defp note(f, args, i, log) do
    result = apply(f, args)
    :ets.insert(log, {i, List.to_tuple(args), result})
    result
  end

  defp argument(f, calls) when is_function(f) do
    {:arity, arity} = Function.info(f, :arity)
    params = Enum.join(List.duplicate("term()", arity), ", ")
    "(#{params} -> #{union(for {_, _, result} <- calls, do: result)})\t#{union(for {_, args, _} <- calls, do: args)}"
  end

  defp argument(value, _), do: type(value) <> "\tnone()"

  defp union([]), do: "none()"
  defp union(values), do: values |> Enum.map(&type/1) |> Enum.uniq() |> Enum.join(" or ")

  defp type(atom) when is_atom(atom), do: ":" <> type(Atom.to_string(atom))
  defp type(n) when is_integer(n) and abs(n) < 0x7FFFFFFFFFFFFFFF, do: Integer.to_string(n)
  defp type(n) when is_integer(n), do: "dynamic(integer())"
  defp type(x) when is_float(x), do: "float()"
  defp type(text) when is_binary(text), do: ~s("#{for <<byte <- text>>, do: escape(byte)}")
  defp type(bits) when is_bitstring(bits), do: "(bitstring() and not binary())"
  defp type(pid) when is_pid(pid), do: "dynamic(pid())"
  defp type(ref) when is_reference(ref), do: "reference()"
  defp type(tuple) when is_tuple(tuple), do: "{#{Enum.map_join(Tuple.to_list(tuple), ", ", &type/1)}}"
  defp type([]), do: "[]"
  defp type(list) when length(list) > 8, do: "non_empty_list(#{union(list)})"
  defp type([head | tail]), do: "[#{type(head)} | #{type(tail)}]"
  defp type(lazy) when is_function(lazy, 2) or is_struct(lazy, Stream), do: "stream(#{union(Enum.take(lazy, 5))})"
  defp type(f) when is_function(f), do: "dynamic(function())"

  defp type(map) when is_map(map) do
    {single, other} = map |> Map.to_list() |> Enum.split_with(fn {k, _} -> is_atom(k) or is_binary(k) or is_integer(k) end)
    rest = if other == [], do: [], else: ["term() => #{union(for {_, value} <- other, do: value)}"]
    "%{#{Enum.join(for({k, v} <- single, do: "required(#{type(k)}) => #{type(v)}") ++ rest, ", ")}}"
  end

  defp escape(byte) when byte in 32..126 and byte not in [?", ?\\, ?#], do: <<byte>>
  defp escape(byte), do: "\\x" <> Base.encode16(<<byte>>)
end

with [path, directory] <- System.argv(), do: Observe.run(path, directory)
