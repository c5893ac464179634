defmodule Phoenix.Controller do
  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def json(conn, data)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def text(conn, data)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def html(conn, data)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def redirect(conn, options)

  $ %Plug.Conn{...} -> Plug.Conn.t()
  def render(conn)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def render(conn, template)

  $ %Plug.Conn{...}, term(), term() -> Plug.Conn.t()
  def render(conn, template, assigns)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_view(conn, view)

  $ term(), term() -> Plug.Conn.t()
  def put_new_view(conn, view)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_layout(conn, layout)

  $ term(), term() -> Plug.Conn.t()
  def put_new_layout(conn, layout)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_root_layout(conn, layout)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_format(conn, format)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_router_url(conn, url)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_static_url(conn, url)

  $ %Plug.Conn{...}, term(), term() -> Plug.Conn.t()
  def put_flash(conn, key, message)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def merge_flash(conn, messages)

  $ %Plug.Conn{...} -> Plug.Conn.t()
  def clear_flash(conn)

  $ term() -> Plug.Conn.t()
  def fetch_flash(conn)

  $ term(), term() -> Plug.Conn.t()
  def fetch_flash(conn, options)

  $ %Plug.Conn{...} -> Plug.Conn.t()
  def protect_from_forgery(conn)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def protect_from_forgery(conn, options)

  $ %Plug.Conn{...} -> Plug.Conn.t()
  def put_secure_browser_headers(conn)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def put_secure_browser_headers(conn, options)

  $ term() -> Plug.Conn.t()
  def allow_jsonp(conn)

  $ term(), term() -> Plug.Conn.t()
  def allow_jsonp(conn, options)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def send_download(conn, source)

  $ %Plug.Conn{...}, term(), term() -> Plug.Conn.t()
  def send_download(conn, source, options)

  $ term(), term() -> Plug.Conn.t()
  def accepts(conn, formats)

  $ term(), term() -> Plug.Conn.t()
  def scrub_params(conn, key)

  $ %Plug.Conn{...}, term() -> Plug.Conn.t()
  def assign(conn, assigns)

  $ term() -> binary()
  def current_path(conn)

  $ term(), term() -> binary()
  def current_path(conn, params)

  $ term() -> binary()
  def current_url(conn)

  $ term(), term() -> binary()
  def current_url(conn, params)

  $ -> binary()
  def get_csrf_token()

  $ term() -> binary()
  def status_message_from_template(template)

  def delete_csrf_token()
  def action_name(conn)
  def controller_module(conn)
  def router_module(conn)
  def endpoint_module(conn)
  def view_template(conn)
  def get_format(conn)
  def view_module(conn)
  def view_module(conn, format)
  def layout(conn)
  def layout(conn, format)
  def root_layout(conn)
  def root_layout(conn, format)
  def get_flash(conn)
  def get_flash(conn, key)

  defmacro action_fallback(plug)
  defmacro __using__(options)
end
