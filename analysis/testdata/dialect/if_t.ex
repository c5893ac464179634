# The 13 items of the If-T narrowing benchmark (utahplt/ifT-benchmark), each accepted and rejected.
defmodule Dialect.IfT do
  $ type text_or_number() = binary() or number()
  $ type scalar() = binary() or number() or boolean()

  $ term() -> term()
  def positive(v), do: if(is_binary(v), do: String.length(v), else: v)
  $ term() -> term()
  def positive_wrong(v), do: if(is_binary(v), do: v * 2, else: v) # expect: bad-argument

  $ text_or_number() -> number()
  def negative(v), do: if(is_binary(v), do: String.length(v), else: v * 2)
  $ scalar() -> number()
  def negative_wrong(v), do: if(is_binary(v), do: String.length(v), else: v * 2) # expect: bad-argument

  $ text_or_number() -> number()
  def negation(v), do: if(not is_number(v), do: String.length(v), else: 0)
  $ term() -> number()
  def disjunction(v), do: if(is_binary(v) or is_number(v), do: negation(v), else: 0)
  $ scalar() -> number()
  def conjunction(v), do: if(not is_boolean(v) and not is_number(v), do: String.length(v), else: 0)
  $ text_or_number() -> number()
  def negation_wrong(v), do: if(not is_number(v), do: v * 2, else: 0) # expect: bad-argument
  $ term() -> number()
  def disjunction_wrong(v), do: if(is_binary(v) or is_number(v), do: v * 2, else: 0) # expect: bad-argument
  $ scalar() -> number()
  def conjunction_wrong(v), do: if(not is_boolean(v) and not is_number(v), do: v * 2, else: 0) # expect: bad-argument

  $ scalar() -> number()
  def nesting_body(v) do
    if not is_binary(v) do
      if not is_boolean(v), do: v * 2, else: 0
    else
      0
    end
  end

  $ scalar() -> number()
  def nesting_body_wrong(v) do
    if is_binary(v) or is_number(v) do
      if is_number(v) or is_boolean(v), do: String.length(v), else: 0 # expect: bad-argument
    else
      0
    end
  end

  defmodule Box do
    defstruct [:content]
  end

  $ %Box{content: term()} -> number()
  def struct_fields(box), do: if(is_number(box.content), do: box.content, else: 0)
  $ %Box{content: term()} -> number()
  def struct_fields_wrong(box), do: if(is_binary(box.content), do: box.content, else: 0) # expect: bad-return

  $ {term(), term()} -> number()
  def tuple_elements(t), do: if(is_number(elem(t, 0)), do: elem(t, 0), else: 0)
  $ {term(), term()} -> number()
  def tuple_elements_wrong(t), do: if(is_number(elem(t, 0)), do: elem(t, 0) + elem(t, 1), else: 0) # expect: bad-argument

  $ {number(), number()} or {binary(), binary(), binary()} -> number()
  def tuple_length(t), do: if(tuple_size(t) == 2, do: elem(t, 0) + elem(t, 1), else: String.length(elem(t, 0)))
  $ {number(), number()} or {binary(), binary(), binary()} -> number()
  def tuple_length_wrong(t), do: if(tuple_size(t) == 2, do: 0, else: elem(t, 0) * 2) # expect: bad-argument

  $ term() -> term()
  def aliased(v) do
    text? = is_binary(v)
    if text?, do: String.length(v), else: v
  end

  $ term() -> term()
  def aliased_wrong(v) do
    text? = is_binary(v)
    if text?, do: v * 2, else: v # expect: bad-argument
  end

  $ term() -> term()
  def aliased_and_rebound(v) do
    text? = is_binary(v)
    text? = text? or true
    if text?, do: String.length(v), else: v # expect: bad-argument
  end

  $ term(), term() -> number()
  def nesting_condition(v, w), do: if(if(is_number(v), do: is_binary(w), else: false), do: v + String.length(w), else: 0)
  $ term(), term() -> number()
  def nesting_condition_wrong(v, w) do
    if if(is_number(v), do: is_binary(w), else: is_binary(w)), do: v + String.length(w), else: 0 # expect: bad-argument
  end

  $ term() -> text_or_number()
  def merge_with_union(v) do
    cond do
      is_binary(v) -> :text
      is_number(v) -> :number
      true -> raise "neither"
    end

    v
  end

  $ term() -> number()
  def merge_with_union_wrong(v) do
    merged = if is_binary(v), do: v <> "!", else: if(is_number(v), do: v * 2, else: 0)
    merged * 2 # expect: bad-argument
  end

  $ binary() -> true
  $ number() or boolean() -> false
  def text?(v), do: is_binary(v)
  $ text_or_number() -> number()
  def predicate_2way(v), do: if(text?(v), do: String.length(v), else: v)
  $ text_or_number() -> number()
  def predicate_2way_wrong(v), do: if(text?(v), do: v * 2, else: v) # expect: bad-argument

  $ number() -> boolean()
  $ binary() -> false
  def positive?(v), do: is_number(v) and v > 0
  $ text_or_number() -> number()
  def predicate_1way(v), do: if(positive?(v), do: v * 2, else: 0)
  $ text_or_number() -> number()
  def predicate_1way_wrong(v), do: if(positive?(v), do: v * 2, else: String.length(v)) # expect: bad-argument

  $ number() or boolean() -> true
  $ binary() -> false
  def predicate_checked(v), do: not text?(v)
  $ binary() -> true
  $ number() or boolean() -> false
  def too_eager?(v), do: is_binary(v) or is_number(v) # expect: bad-return
  $ number() or boolean() -> true
  $ binary() -> false
  def too_shy?(v), do: is_number(v) # expect: bad-return
end
