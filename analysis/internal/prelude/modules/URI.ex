defmodule URI do
  defstruct scheme: nil,
            authority: nil,
            userinfo: nil,
            host: nil,
            port: nil,
            path: nil,
            query: nil,
            fragment: nil

  $ type t() = %URI{
  $   scheme: binary() or nil,
  $   authority: dynamic(),
  $   userinfo: binary() or nil,
  $   host: binary() or nil,
  $   port: dynamic(integer() or atom()),
  $   path: binary() or nil,
  $   query: binary() or nil,
  $   fragment: binary() or nil
  $ }

  $ binary() or %URI{...} -> t()
  def parse(uri)

  $ binary() or %URI{...} -> t()
  def new!(uri)

  $ binary() or %URI{...} -> {:ok, t()} or {:error, binary()}
  def new(uri)

  $ binary() or %URI{...}, binary() or %URI{...} -> t()
  def merge(uri, relative)

  $ %URI{...}, binary() -> t()
  def append_path(uri, path)

  $ %URI{...}, binary() -> t()
  def append_query(uri, query)

  $ %URI{...} -> binary()
  def to_string(uri)

  $ binary() -> binary()
  def encode(string)

  $ binary(), (integer() -> term()) -> binary()
  def encode(string, fun)

  $ binary() -> binary()
  def decode(string)

  $ binary() -> binary()
  def encode_www_form(string)

  $ binary() -> binary()
  def decode_www_form(string)

  $ enumerable(term()) -> binary()
  def encode_query(enumerable)

  $ enumerable(term()), atom() -> binary()
  def encode_query(enumerable, encoding)

  $ binary() -> %{binary() => binary()}
  def decode_query(query)

  $ binary(), map() -> dynamic(map())
  def decode_query(query, map)

  $ binary(), map(), atom() -> dynamic(map())
  def decode_query(query, map, encoding)

  $ binary() -> stream({binary(), binary()})
  def query_decoder(query)

  $ binary(), atom() -> stream({binary(), binary()})
  def query_decoder(query, encoding)

  $ term() -> boolean()
  def char_reserved?(character)

  $ term() -> boolean()
  def char_unreserved?(character)

  $ term() -> boolean()
  def char_unescaped?(character)

  $ binary() -> non_neg_integer() or nil
  def default_port(scheme)
end
