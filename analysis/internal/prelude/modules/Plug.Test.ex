defmodule Plug.Test do
  $ term(), term() -> Plug.Conn.t()
  def conn(method, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def conn(method, path, params)

  $ term(), term() -> Plug.Conn.t()
  def init_test_session(conn, session)

  $ term(), term(), term() -> Plug.Conn.t()
  def put_req_cookie(conn, key, value)

  $ term(), term(), term(), term() -> Plug.Conn.t()
  def put_req_cookie(conn, key, value, options)

  $ term(), term() -> Plug.Conn.t()
  def delete_req_cookie(conn, key)

  $ term(), term() -> Plug.Conn.t()
  def recycle_cookies(conn, old_conn)

  $ term(), term() -> Plug.Conn.t()
  def put_http_protocol(conn, protocol)

  $ term(), term() -> Plug.Conn.t()
  def put_peer_data(conn, data)

  $ term(), term() -> Plug.Conn.t()
  def put_sock_data(conn, data)

  $ term(), term() -> Plug.Conn.t()
  def put_ssl_data(conn, data)

  def sent_resp(conn)
  def sent_informs(conn)
  def sent_upgrades(conn)

  defmacro __using__(options)
end
