# Reads programs from standard input, runs each, and answers with one line of what it saw.
# A request is a line with a mode and two sizes, a module of the first size, and a list of calls of the second.
Code.require_file("structs.ex", __DIR__)

defmodule Mark do
  @values_kept 5

  def enter(id) do
    Process.put({:entered, id}, true)
    id
  end

  def leave(id, value) do
    Process.put(:pending, [{id, value} | Process.get(:pending, [])])
    value
  end

  def call(name, args), do: apply(Process.get({:function, name, length(args)}), args)

  # Runs a clause's body, and files the values of its marks by whether it returned.
  def clause(body) do
    outer = Process.put(:pending, []) || []

    try do
      tap(body.(), fn _ -> file(:gave) end)
    after
      file(:doomed)
      Process.put(:pending, outer)
    end
  end

  defp file(heading) do
    for {id, value} <- Process.put(:pending, []) do
      seen = Process.get({heading, id}, [])
      if length(seen) < @values_kept and value not in seen, do: Process.put({heading, id}, [value | seen])
    end
  end
end

defmodule Runner do
  def serve(env) do
    with line when is_binary(line) <- IO.binread(:line) do
      [mode | sizes] = String.split(line)
      [module, calls] = for size <- sizes, do: IO.binread(String.to_integer(size))
      {_, monitor} = spawn_monitor(fn -> exit({:answer, answer(mode, env, module, calls)}) end)

      receive do
        {:DOWN, ^monitor, _, _, {:answer, words}} -> IO.binwrite([words, ?\n])
        {:DOWN, ^monitor, _, _, _} -> IO.binwrite("invalid killed\n")
      end

      serve(env)
    end
  end

  defp answer(mode, env, module, calls) do
    Process.flag(:max_heap_size, %{size: 20_000_000, error_logger: false})
    invoke = load(mode, env, Code.string_to_quoted!(module))
    {calls, _, _} = Code.eval_quoted_with_env(Code.string_to_quoted!(calls), [], env)
    [Enum.map(calls, &outcome(invoke, &1)), Enum.map(Process.get(), &report/1)]
  rescue
    error -> ["invalid ", inspect(Exception.message(error))]
  end

  defp load("compile", _env, module) do
    [{name, _}] = Code.compile_quoted(module)
    &apply(name, &1, &2)
  end

  # To evaluate is many times faster than to compile, so each function becomes a `fn`.
  defp load("eval", env, {:defmodule, _, [_, [do: body]]}) do
    clauses = for {kind, _, [head, [do: body]]} <- statements(body), kind in [:def, :defp], do: {head, body}
    clauses = Enum.flat_map(clauses, &with_defaults/1)
    names = for {name, _, _, _} <- clauses, do: name

    functions =
      for {{name, arity}, group} <- Enum.group_by(clauses, &{elem(&1, 0), length(elem(&1, 1))}) do
        {Macro.escape({:function, name, arity}), {:fn, [], Enum.map(group, &arrow(&1, names))}}
      end

    {functions, _, _} = Code.eval_quoted_with_env(functions, [], env)
    for {key, function} <- functions, do: Process.put(key, function)
    &Mark.call/2
  end

  defp statements({:__block__, _, all}), do: all
  defp statements(one), do: [one]

  defp with_defaults({{:when, _, [{name, _, params}, guard]}, body}), do: [{name, params, guard, body}]

  defp with_defaults({{name, _, params}, body}) do
    case Enum.split(params, -1) do
      {first, [{:\\, _, [last, default]}]} ->
        [{name, first ++ [last], true, body}, {name, first, true, {name, [], first ++ [default]}}]

      _ ->
        [{name, params, true, body}]
    end
  end

  defp arrow({_, params, guard, body}, names) do
    body = Macro.prewalk(body, &local_call(&1, names))
    {:->, [], [[{:when, [], params ++ [guard]}], quote(do: Mark.clause(fn -> unquote(body) end))]}
  end

  defp local_call({:&, _, [{:/, _, [{name, _, nil}, arity]}]}, _) when name != :is_nil,
    do: quote(do: Process.get({:function, unquote(name), unquote(arity)}))

  defp local_call({name, _, args} = call, names) when is_list(args),
    do: if(name in names, do: quote(do: Mark.call(unquote(name), unquote(args))), else: call)

  defp local_call(other, _), do: other

  defp outcome(invoke, call) do
    ["returned ", encode(perform(invoke, call))]
  rescue
    error -> ["raised ", inspect(error.__struct__), " "]
  catch
    _, _ -> "raised throw "
  end

  defp perform(invoke, {:serve, [argument | messages]}) do
    {:ok, state} = invoke.(:init, [argument])

    Enum.reduce(messages, state, fn message, state ->
      try do
        case message do
          {:call, request} -> elem(invoke.(:handle_call, [request, nil, state]), 2)
          {:cast, request} -> elem(invoke.(:handle_cast, [request, state]), 1)
        end
      rescue
        _ -> state
      end
    end)
  end

  defp perform(invoke, {name, args}), do: invoke.(name, args)

  defp report({{:entered, id}, _}), do: "entered #{id} "
  defp report({{heading, id}, values}), do: for(v <- values, do: ["#{heading} #{id} ", encode(v)])
  defp report(_), do: []

  defp encode(value), do: if(:erts_debug.flat_size(value) > 2000, do: "? ", else: words(value))

  defp words(n) when is_integer(n) and abs(n) < 1_000_000_000, do: [?i, Integer.to_string(n), " "]
  defp words(x) when is_float(x), do: "f "
  defp words([]), do: "n "
  defp words([head | tail]), do: ["c ", words(head), words(tail)]
  defp words(atom) when is_atom(atom), do: [?a, Base.encode16(Atom.to_string(atom)), " "]
  defp words(text) when is_binary(text), do: [?s, Base.encode16(text), " "]
  defp words(t) when is_tuple(t), do: ["t#{tuple_size(t)} ", Enum.map(Tuple.to_list(t), &words/1)]
  defp words(m) when is_map(m), do: ["m#{map_size(m)} ", for({k, v} <- Map.to_list(m), do: [words(k), words(v)])]
  defp words(_), do: "? "
end

Code.put_compiler_option(:ignore_module_conflict, true)
Runner.serve(Code.env_for_eval([]))
