defmodule Shop.User do
  defstruct [:name]
end

defmodule Shop.Factory do
  use ExMachina.Ecto, repo: Shop.Repo

  def user_factory, do: %Shop.User{name: nil}
  def admin_factory(attributes), do: %Shop.User{name: attributes[:called]}
  def settings_factory, do: %{theme: :dark}
end

defmodule Shop.Case do
  use ExUnit.CaseTemplate

  setup do
    {:ok, conn: Phoenix.ConnTest.build_conn()}
  end
end

defmodule Shop.UserTest do
  use Shop.Case
  import Shop.Factory

  setup do
    %{user: insert(:user), limits: %{size: 1}}
  end

  test "from the module", %{user: user}, do: user.nmae # expect: missing-key
  test "from the template", context, do: context.conn.hots # expect: missing-key
  test "tags stay open", context, do: {context.tmp_dir, context.limits.other}

  describe "replaced" do
    setup :with_uri

    test "by a later setup", %{user: user}, do: user.host
    test "and checked", %{user: user}, do: user.hots # expect: missing-key
  end

  describe "replaced by the unknown" do
    setup do: [user: Elsewhere.user()]

    test "is unknown", %{user: user}, do: user.anything
  end

  test "factories" do
    insert(:user, nmae: "a") # expect: missing-key
    String.length(build(:user, name: "a").name)
    build(:admin, called: "a").nmae # expect: missing-key
    Enum.map(insert_list(2, :user), & &1.nmae) # expect: missing-key
    build(:settings, size: 1).size
  end

  defp with_uri(_context), do: [user: URI.parse("/")]
end
