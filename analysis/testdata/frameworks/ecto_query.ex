defmodule Blog.Repo do
  use Ecto.Repo, otp_app: :blog
end

defmodule Blog.Comment do
  use Ecto.Schema

  schema "comments" do
    field :body, :string
    field :titles, :string
  end
end

defmodule Blog.Post do
  use Ecto.Schema
  import Ecto.Query
  alias Blog.Comment

  schema "posts" do
    field :title, :string
    has_many :comments, Comment
  end

  def keywords, do: from(p in __MODULE__, where: p.titel == "a") # expect: missing-key "did you mean :title?"
  def piped, do: __MODULE__ |> limit(1) |> order_by([p], p.titel) # expect: missing-key
  def joined, do: from(p in __MODULE__, join: c in Comment, on: c.bdy == p.title) # expect: missing-key
  def by_association, do: join(__MODULE__, :left, [p], c in assoc(p, :comments), on: c.bdy == "") # expect: missing-key
  def inner, do: from(p in __MODULE__, where: exists(from(c in Comment, where: c.bdy == ""))) # expect: missing-key
  def filtered, do: Blog.Repo.get_by(__MODULE__, titel: "a") # expect: missing-key

  def sorted(query), do: query |> limit(1) |> order_by([p], p.titel)
  def at_the_caller, do: sorted(__MODULE__) # expect: bad-argument "queries the field :titel"

  def column_outside_the_schema, do: from(p in __MODULE__, order_by: p.search_rank)
  def second_binding, do: where(__MODULE__, [p, c], c.titles == p.title)
  def last_binding, do: where(__MODULE__, [..., c], c.titles == "")
  def named_binding, do: where(__MODULE__, [comments: c], c.titles == "")
  def nested, do: from(p in __MODULE__, where: exists(from(p in Comment, where: p.titles == "")))
  def pinned(p), do: from(p in __MODULE__, where: p.title == ^p.titles)
  def on_subquery, do: from(p in subquery(select(__MODULE__, [p], %{titles: p.title})), where: p.titles == "")
end
