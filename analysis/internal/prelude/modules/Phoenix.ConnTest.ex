defmodule Phoenix.ConnTest do
  $ -> Plug.Conn.t()
  def build_conn()

  $ term(), term() -> Plug.Conn.t()
  def build_conn(method, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def build_conn(method, path, params)

  $ term(), term() -> Plug.Conn.t()
  def get(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def get(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def post(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def post(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def put(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def put(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def patch(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def patch(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def delete(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def delete(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def options(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def options(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def connect(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def connect(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def trace(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def trace(conn, path, params)

  $ term(), term() -> Plug.Conn.t()
  def head(conn, path)

  $ term(), term(), term() -> Plug.Conn.t()
  def head(conn, path, params)

  $ term(), term(), term(), term() -> Plug.Conn.t()
  def dispatch(conn, endpoint, method, path)

  $ term(), term(), term(), term(), term() -> Plug.Conn.t()
  def dispatch(conn, endpoint, method, path, params)

  $ term() -> Plug.Conn.t()
  def recycle(conn)

  $ term(), term() -> Plug.Conn.t()
  def recycle(conn, headers)

  $ term() -> Plug.Conn.t()
  def ensure_recycled(conn)

  $ term() -> Plug.Conn.t()
  def fetch_flash(conn)

  $ term() -> Plug.Conn.t()
  def clear_flash(conn)

  $ term() -> Plug.Conn.t()
  def bypass_through(conn)

  $ term(), term() -> Plug.Conn.t()
  def bypass_through(conn, router)

  $ term(), term(), term() -> Plug.Conn.t()
  def bypass_through(conn, router, pipelines)

  $ term(), term() -> Plug.Conn.t()
  def init_test_session(conn, session)

  $ term(), term(), term() -> Plug.Conn.t()
  def put_req_cookie(conn, key, value)

  $ term(), term(), term() -> Plug.Conn.t()
  def put_flash(conn, key, value)

  $ term(), term() -> Plug.Conn.t()
  def delete_req_cookie(conn, key)

  def response(conn, status)
  def html_response(conn, status)
  def text_response(conn, status)
  def json_response(conn, status)
  def response_content_type(conn, format)
  def redirected_to(conn)
  def redirected_to(conn, status)
  def redirected_params(conn)
  def redirected_params(conn, status)
  def path_params(conn, path)
  def get_flash(conn)
  def get_flash(conn, key)
end
