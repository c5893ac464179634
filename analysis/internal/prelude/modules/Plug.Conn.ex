defmodule Plug.Conn do
  defstruct adapter: varies(),
            assigns: varies(),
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

  $ map(), term(), term() -> t()
  def assign(conn, key, value)

  $ map(), term(), term() -> t()
  def put_private(conn, key, value)

  $ map(), term(), term() -> t()
  def put_session(conn, key, value)

  $ map(), term(), term() -> t()
  def put_req_header(conn, key, value)

  $ map(), term(), term() -> t()
  def put_resp_header(conn, key, value)

  $ map(), term() -> t()
  def merge_assigns(conn, pairs)

  $ map(), term() -> t()
  def merge_private(conn, pairs)

  $ map(), term() -> t()
  def merge_req_headers(conn, pairs)

  $ map(), term() -> t()
  def merge_resp_headers(conn, pairs)

  $ map(), term() -> t()
  def prepend_req_headers(conn, pairs)

  $ map(), term() -> t()
  def prepend_resp_headers(conn, pairs)

  $ map(), term() -> t()
  def delete_req_header(conn, key)

  $ map(), term() -> t()
  def delete_resp_header(conn, key)

  $ map(), term() -> t()
  def delete_session(conn, key)

  $ map(), term(), term(), function() -> t()
  def update_req_header(conn, key, initial, fun)

  $ map(), term(), term(), function() -> t()
  def update_resp_header(conn, key, initial, fun)

  $ map(), term() -> list(binary())
  def get_req_header(conn, key)

  $ map(), term() -> list(binary())
  def get_resp_header(conn, key)

  $ map(), term() -> t()
  def put_status(conn, status)

  $ map(), term() -> t()
  def send_chunked(conn, status)

  $ map() -> t()
  def send_resp(conn)

  $ map() -> t()
  def halt(conn)

  $ map() -> t()
  def clear_session(conn)

  $ map(), term(), term() -> t()
  def send_resp(conn, status, body)

  $ map(), term(), term() -> t()
  def resp(conn, status, body)

  $ map(), term(), term() -> t()
  def send_file(conn, status, file)

  $ map(), term(), term(), term() -> t()
  def send_file(conn, status, file, offset)

  $ map(), term(), term(), term(), term() -> t()
  def send_file(conn, status, file, offset, length)

  $ map(), term() -> t()
  def put_resp_content_type(conn, type)

  $ map(), term(), term() -> t()
  def put_resp_content_type(conn, type, charset)

  $ map() -> t()
  def fetch_query_params(conn)

  $ map(), term() -> t()
  def fetch_query_params(conn, options)

  $ map() -> t()
  def fetch_cookies(conn)

  $ map(), term() -> t()
  def fetch_cookies(conn, options)

  $ map() -> t()
  def fetch_session(conn)

  $ map(), term() -> t()
  def fetch_session(conn, options)

  $ map(), term() -> t()
  def configure_session(conn, options)

  $ map(), term(), term() -> t()
  def put_resp_cookie(conn, key, value)

  $ map(), term(), term(), term() -> t()
  def put_resp_cookie(conn, key, value, options)

  $ map(), term() -> t()
  def delete_resp_cookie(conn, key)

  $ map(), term(), term() -> t()
  def delete_resp_cookie(conn, key, options)

  $ map(), term() -> t()
  def register_before_send(conn, callback)

  $ map(), term() -> t()
  def inform(conn, status)

  $ map(), term(), term() -> t()
  def inform(conn, status, headers)

  $ map(), term() -> t()
  def inform!(conn, status)

  $ map(), term(), term() -> t()
  def inform!(conn, status, headers)

  $ map(), term(), term() -> t()
  def upgrade_adapter(conn, protocol, arguments)

  $ map() -> binary()
  def request_url(conn)

  def chunk(conn, body)
  def read_body(conn)
  def read_body(conn, options)
  def read_part_headers(conn)
  def read_part_headers(conn, options)
  def read_part_body(conn, options)
  def get_session(conn)
  def get_session(conn, key)
  def get_session(conn, key, default)
  def get_peer_data(conn)
  def get_sock_data(conn)
  def get_ssl_data(conn)
  def get_http_protocol(conn)
  def get_cookies(conn)
  def get_resp_cookies(conn)
end
