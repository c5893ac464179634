defmodule Plug.Conn do
  defstruct adapter: varies(),
            assigns: varies(),
            before_send: varies(),
            body_params: varies(),
            cookies: varies(),
            halted: varies(),
            host: varies(),
            method: varies(),
            owner: nil,
            params: varies(),
            path_info: varies(),
            path_params: varies(),
            port: varies(),
            private: varies(),
            query_params: varies(),
            query_string: varies(),
            remote_ip: nil,
            req_cookies: varies(),
            req_headers: varies(),
            request_path: varies(),
            resp_body: nil,
            resp_cookies: varies(),
            resp_headers: varies(),
            scheme: varies(),
            script_name: varies(),
            secret_key_base: nil,
            state: varies(),
            status: nil

  $ type t() = %Plug.Conn{
  $   ...,
  $   assigns: dynamic(map()),
  $   private: dynamic(map()),
  $   halted: boolean(),
  $   host: binary(),
  $   method: binary(),
  $   path_info: list(binary()),
  $   request_path: binary(),
  $   query_string: binary()
  $ }

  $ %Plug.Conn{...}, term(), term() -> t()
  def assign(conn, key, value)

  $ %Plug.Conn{...}, term(), term() -> t()
  def put_private(conn, key, value)

  $ %Plug.Conn{...}, term(), term() -> t()
  def put_session(conn, key, value)

  $ %Plug.Conn{...}, term(), term() -> t()
  def put_req_header(conn, key, value)

  $ %Plug.Conn{...}, term(), term() -> t()
  def put_resp_header(conn, key, value)

  $ %Plug.Conn{...}, term() -> t()
  def merge_assigns(conn, pairs)

  $ %Plug.Conn{...}, term() -> t()
  def merge_private(conn, pairs)

  $ %Plug.Conn{...}, term() -> t()
  def merge_req_headers(conn, pairs)

  $ %Plug.Conn{...}, term() -> t()
  def merge_resp_headers(conn, pairs)

  $ %Plug.Conn{...}, term() -> t()
  def prepend_req_headers(conn, pairs)

  $ %Plug.Conn{...}, term() -> t()
  def prepend_resp_headers(conn, pairs)

  $ %Plug.Conn{...}, term() -> t()
  def delete_req_header(conn, key)

  $ %Plug.Conn{...}, term() -> t()
  def delete_resp_header(conn, key)

  $ %Plug.Conn{...}, term() -> t()
  def delete_session(conn, key)

  $ %Plug.Conn{...}, term(), term(), function() -> t()
  def update_req_header(conn, key, initial, fun)

  $ %Plug.Conn{...}, term(), term(), function() -> t()
  def update_resp_header(conn, key, initial, fun)

  $ %Plug.Conn{...}, term() -> list(binary())
  def get_req_header(conn, key)

  $ %Plug.Conn{...}, term() -> list(binary())
  def get_resp_header(conn, key)

  $ %Plug.Conn{...}, term() -> t()
  def put_status(conn, status)

  $ %Plug.Conn{...}, term() -> t()
  def send_chunked(conn, status)

  $ %Plug.Conn{...} -> t()
  def send_resp(conn)

  $ %Plug.Conn{...} -> t()
  def halt(conn)

  $ %Plug.Conn{...} -> t()
  def clear_session(conn)

  $ %Plug.Conn{...}, term(), term() -> t()
  def send_resp(conn, status, body)

  $ %Plug.Conn{...}, term(), term() -> t()
  def resp(conn, status, body)

  $ %Plug.Conn{...}, term(), term() -> t()
  def send_file(conn, status, file)

  $ %Plug.Conn{...}, term(), term(), term() -> t()
  def send_file(conn, status, file, offset)

  $ %Plug.Conn{...}, term(), term(), term(), term() -> t()
  def send_file(conn, status, file, offset, length)

  $ %Plug.Conn{...}, term() -> t()
  def put_resp_content_type(conn, type)

  $ %Plug.Conn{...}, term(), term() -> t()
  def put_resp_content_type(conn, type, charset)

  $ %Plug.Conn{...} -> t()
  def fetch_query_params(conn)

  $ %Plug.Conn{...}, term() -> t()
  def fetch_query_params(conn, options)

  $ %Plug.Conn{...} -> t()
  def fetch_cookies(conn)

  $ %Plug.Conn{...}, term() -> t()
  def fetch_cookies(conn, options)

  $ %Plug.Conn{...} -> t()
  def fetch_session(conn)

  $ %Plug.Conn{...}, term() -> t()
  def fetch_session(conn, options)

  $ %Plug.Conn{...}, term() -> t()
  def configure_session(conn, options)

  $ %Plug.Conn{...}, term(), term() -> t()
  def put_resp_cookie(conn, key, value)

  $ %Plug.Conn{...}, term(), term(), term() -> t()
  def put_resp_cookie(conn, key, value, options)

  $ %Plug.Conn{...}, term() -> t()
  def delete_resp_cookie(conn, key)

  $ %Plug.Conn{...}, term(), term() -> t()
  def delete_resp_cookie(conn, key, options)

  $ %Plug.Conn{...}, term() -> t()
  def register_before_send(conn, callback)

  $ %Plug.Conn{...}, term() -> t()
  def inform(conn, status)

  $ %Plug.Conn{...}, term(), term() -> t()
  def inform(conn, status, headers)

  $ %Plug.Conn{...}, term() -> t()
  def inform!(conn, status)

  $ %Plug.Conn{...}, term(), term() -> t()
  def inform!(conn, status, headers)

  $ %Plug.Conn{...}, term(), term() -> t()
  def upgrade_adapter(conn, protocol, arguments)

  $ %Plug.Conn{...} -> binary()
  def request_url(conn)

  $ %Plug.Conn{...} -> dynamic()
  def get_session(conn)

  $ %Plug.Conn{...}, term() -> dynamic()
  def get_session(conn, key)

  $ %Plug.Conn{...}, term(), term() -> dynamic()
  def get_session(conn, key, default)

  $ %Plug.Conn{...}, term() -> dynamic()
  def chunk(conn, body)

  $ %Plug.Conn{...} -> dynamic()
  def read_body(conn)

  $ %Plug.Conn{...}, term() -> dynamic()
  def read_body(conn, options)

  $ %Plug.Conn{...} -> dynamic()
  def get_peer_data(conn)

  def read_part_headers(conn)
  def read_part_headers(conn, options)
  def read_part_body(conn, options)
  def get_sock_data(conn)
  def get_ssl_data(conn)
  def get_http_protocol(conn)
  def get_cookies(conn)
  def get_resp_cookies(conn)
end
