defmodule Kernel do
  $ integer(), integer() -> integer()
  $ float(), number() -> float()
  $ integer(), float() -> float()
  def left + right

  $ integer(), integer() -> integer()
  $ float(), number() -> float()
  $ integer(), float() -> float()
  def left - right

  $ integer(), integer() -> integer()
  $ float(), number() -> float()
  $ integer(), float() -> float()
  def left * right

  $ a -> a when a: number()
  def +value

  $ integer() -> integer()
  $ float() -> float()
  def -value

  $ number(), number() -> float()
  def left / right

  $ integer(), non_neg_integer() -> integer()
  $ integer(), neg_integer() -> float()
  $ float(), number() -> float()
  $ integer(), float() -> float()
  def left ** right

  $ integer(), integer() -> integer()
  def div(dividend, divisor)

  $ integer(), integer() -> integer()
  def rem(dividend, divisor)

  $ integer() -> non_neg_integer()
  $ float() -> float()
  def abs(number)

  $ number() -> integer()
  def ceil(number)

  $ number() -> integer()
  def floor(number)

  $ number() -> integer()
  def round(number)

  $ number() -> integer()
  def trunc(number)

  $ term(), term() -> boolean()
  def left == right

  $ term(), term() -> boolean()
  def left != right

  $ term(), term() -> boolean()
  def left === right

  $ term(), term() -> boolean()
  def left !== right

  $ term(), term() -> boolean()
  def left < right

  $ term(), term() -> boolean()
  def left > right

  $ term(), term() -> boolean()
  def left <= right

  $ term(), term() -> boolean()
  def left >= right

  $ a, b -> a or b when a: term(), b: term()
  def max(first, second)

  $ a, b -> a or b when a: term(), b: term()
  def min(first, second)

  $ true -> false
  $ false -> true
  def not value

  $ false or nil -> true
  $ not (false or nil) -> false
  def !value

  $ list(a), list(b) -> list(a or b) when a: term(), b: term()
  $ non_empty_list(a), list(b) -> non_empty_list(a or b) when a: term(), b: term()
  $ list(a), c -> c or non_empty_list(a, c) when a: term(), c: not maybe_improper_list()
  $ list(a), non_empty_list(b, c) -> non_empty_list(a or b, c) when a: term(), b: term(), c: not maybe_improper_list()
  def left ++ right

  $ list(a), list() -> list(a) when a: term()
  def left -- right

  $ binary(), binary() -> binary()
  def left <> right

  $ binary(), binary() or %Regex{...} -> boolean()
  def left =~ right

  $ term(), enumerable(term()) -> boolean()
  def left in right

  $ -> Range.t()
  def unquote(:"..")()

  $ integer(), integer() -> Range.t()
  def first..last

  $ integer(), integer(), integer() -> Range.t()
  def unquote(:"..//")(first, last, step)

  $ atom() -> true
  $ not atom() -> false
  def is_atom(term)

  $ binary() -> true
  $ not binary() -> false
  def is_binary(term)

  $ bitstring() -> true
  $ not bitstring() -> false
  def is_bitstring(term)

  $ boolean() -> true
  $ not boolean() -> false
  def is_boolean(term)

  $ float() -> true
  $ not float() -> false
  def is_float(term)

  $ function() -> true
  $ not function() -> false
  def is_function(term)

  $ function(), integer() -> boolean()
  $ not function(), integer() -> false
  def is_function(term, arity)

  $ integer() -> true
  $ not integer() -> false
  def is_integer(term)

  $ maybe_improper_list() -> true
  $ not maybe_improper_list() -> false
  def is_list(term)

  $ map() -> true
  $ not map() -> false
  def is_map(term)

  $ nil -> true
  $ not nil -> false
  def is_nil(term)

  $ number() -> true
  $ not number() -> false
  def is_number(term)

  $ pid() -> true
  $ not pid() -> false
  def is_pid(term)

  $ port() -> true
  $ not port() -> false
  def is_port(term)

  $ reference() -> true
  $ not reference() -> false
  def is_reference(term)

  $ tuple() -> true
  $ not tuple() -> false
  def is_tuple(term)

  $ struct() -> true
  $ not struct() -> false
  def is_struct(term)

  $ struct(), atom() -> boolean()
  $ not struct(), atom() -> false
  def is_struct(term, name)

  $ map() and not struct() -> true
  $ struct() or not map() -> false
  def is_non_struct_map(term)

  $ struct() -> boolean()
  $ not struct() -> false
  def is_exception(term)

  $ struct(), atom() -> boolean()
  $ not struct(), atom() -> false
  def is_exception(term, name)

  $ map(), term() -> boolean()
  def is_map_key(map, key)

  $ [a | term()] -> a when a: term()
  def hd(list)

  $ [term() | a] -> a when a: term()
  def tl(list)

  $ list() -> non_neg_integer()
  def length(list)

  $ map() -> non_neg_integer()
  def map_size(map)

  $ tuple() -> non_neg_integer()
  def tuple_size(tuple)

  $ bitstring() -> non_neg_integer()
  def bit_size(bitstring)

  $ bitstring() -> non_neg_integer()
  def byte_size(bitstring)

  $ bitstring(), integer(), integer() -> binary()
  def binary_part(binary, start, size)

  $ binary(), %Range{...} -> binary()
  def binary_slice(binary, range)

  $ binary(), integer(), integer() -> binary()
  def binary_slice(binary, start, size)

  $ tuple(), integer() -> dynamic()
  def elem(tuple, index)

  $ tuple(), integer(), term() -> dynamic(tuple())
  def put_elem(tuple, index, value)

  $ term(), list() -> dynamic()
  def get_in(data, keys)

  $ term(), list(), term() -> dynamic()
  def put_in(data, keys, value)

  $ term(), list(), (dynamic() -> term()) -> dynamic()
  def update_in(data, keys, fun)

  $ term(), list(), (dynamic() -> term()) -> {dynamic(), dynamic()}
  def get_and_update_in(data, keys, fun)

  $ term(), list() -> {dynamic(), dynamic()}
  def pop_in(data, keys)

  $ atom() or map() -> dynamic(map())
  def struct(struct)

  $ atom() or map(), enumerable(term()) -> dynamic(map())
  def struct(struct, fields)

  $ atom() or map() -> dynamic(map())
  def struct!(struct)

  $ atom() or map(), enumerable(term()) -> dynamic(map())
  def struct!(struct, fields)

  $ a, (a -> b) -> b when a: term(), b: term()
  def then(value, fun)

  $ a, (a -> term()) -> a when a: term()
  def tap(value, fun)

  $ function(), list() -> dynamic()
  def apply(fun, arguments)

  $ atom() or tuple(), atom(), list() -> dynamic()
  def apply(module, name, arguments)

  $ atom(), atom(), integer() -> boolean()
  def function_exported?(module, name, arity)

  $ atom(), atom(), integer() -> boolean()
  def macro_exported?(module, name, arity)

  $ term() -> binary()
  def inspect(term)

  $ term(), term() -> binary()
  def inspect(term, options)

  $ term() -> binary()
  def to_string(term)

  $ term() -> list(dynamic())
  def to_charlist(term)

  $ term() -> list(dynamic())
  def to_char_list(term)

  $ term() -> dynamic(non_neg_integer() or :infinity)
  def to_timeout(duration)

  $ term() -> none()
  def exit(reason)

  $ term() -> none()
  def throw(term)

  $ term() -> none()
  def raise(exception)

  $ term(), term() -> none()
  def raise(exception, attributes)

  $ term(), term() -> none()
  def reraise(exception, stacktrace)

  $ term(), term(), term() -> none()
  def reraise(exception, attributes, stacktrace)

  $ -> reference()
  def make_ref()

  $ -> pid()
  def self()

  $ -> dynamic(atom())
  def node()

  $ pid() or port() or reference() -> dynamic(atom())
  def node(owner)

  $ pid() or port() or reference() or atom() or {atom(), atom()}, a -> a when a: term()
  def send(destination, message)

  $ (-> term()) -> pid()
  def spawn(fun)

  $ (-> term()) -> pid()
  def spawn_link(fun)

  $ atom(), atom(), list() -> pid()
  def spawn(module, name, arguments)

  $ atom(), atom(), list() -> pid()
  def spawn_link(module, name, arguments)

  $ (-> term()) -> {pid(), reference()}
  def spawn_monitor(fun)

  $ atom(), atom(), list() -> {pid(), reference()}
  def spawn_monitor(module, name, arguments)

  defmacro left && right
  defmacro left || right
  defmacro left and right
  defmacro left or right
  defmacro left |> right
  defmacro @attribute
  defmacro alias!(name)
  defmacro binding()
  defmacro binding(context)
  defmacro dbg()
  defmacro dbg(code)
  defmacro dbg(code, options)
  defmacro def(call)
  defmacro def(call, body)
  defmacro defp(call)
  defmacro defp(call, body)
  defmacro defmacro(call)
  defmacro defmacro(call, body)
  defmacro defmacrop(call)
  defmacro defmacrop(call, body)
  defmacro defdelegate(call, options)
  defmacro defexception(fields)
  defmacro defstruct(fields)
  defmacro defguard(guard)
  defmacro defguardp(guard)
  defmacro defimpl(protocol, options)
  defmacro defimpl(protocol, options, body)
  defmacro defmodule(name, body)
  defmacro defprotocol(name, body)
  defmacro defoverridable(functions)
  defmacro destructure(left, right)
  defmacro get_in(path)
  defmacro pop_in(path)
  defmacro put_in(path, value)
  defmacro update_in(path, fun)
  defmacro get_and_update_in(path, fun)
  defmacro if(condition, clauses)
  defmacro unless(condition, clauses)
  defmacro match?(pattern, value)
  defmacro sigil_C(text, modifiers)
  defmacro sigil_D(text, modifiers)
  defmacro sigil_N(text, modifiers)
  defmacro sigil_R(text, modifiers)
  defmacro sigil_S(text, modifiers)
  defmacro sigil_T(text, modifiers)
  defmacro sigil_U(text, modifiers)
  defmacro sigil_W(text, modifiers)
  defmacro sigil_c(text, modifiers)
  defmacro sigil_r(text, modifiers)
  defmacro sigil_s(text, modifiers)
  defmacro sigil_w(text, modifiers)
  defmacro use(module)
  defmacro use(module, options)
  defmacro var!(variable)
  defmacro var!(variable, context)
end
