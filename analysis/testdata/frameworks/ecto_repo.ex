defmodule Blog.Repo do
  use Ecto.Repo, otp_app: :blog

  def newest, do: one!(Blog.Post).titel # expect: missing-key
end

defmodule Blog.OwnRepo do
  use Ecto.Repo, otp_app: :blog
  defoverridable get: 3

  def get(schema, id, options), do: {:ok, super(schema, id, options)}
end

defmodule Blog.Comment do
  use Ecto.Schema

  schema "comments" do
    field :body, :string
    belongs_to :post, Blog.Post
  end
end

defmodule Blog.Post do
  use Ecto.Schema
  import Ecto.Changeset

  schema "posts" do
    field :title, :string
    has_many :comments, Blog.Comment
  end

  def changeset(post, params), do: post |> cast(params, [:title]) |> validate_required([:title])
end

defmodule Blog do
  import Ecto.Query
  alias Blog.{OwnRepo, Post, Repo}

  def by_id(id), do: Repo.get!(Post, id).titel # expect: missing-key "did you mean :title?"
  def maybe(id), do: if(post = Repo.get(Post, id), do: post.titel) # expect: missing-key
  def all, do: for(post <- Repo.all(Post), do: post.titel) # expect: missing-key
  def wrong_shape(id), do: {:ok, _} = Repo.get(Post, id) # expect: no-match
  def overridden(id), do: {:ok, _} = OwnRepo.get(Post, id)

  def titled(query), do: where(query, [p], not is_nil(p.title))
  def counted(query), do: select(query, [p], %{count: count(p.id)})
  def through_helper, do: (Post |> titled() |> limit(1) |> Repo.one!()).titel # expect: missing-key
  def selected, do: (Post |> counted() |> titled() |> Repo.one!()).count
  def selected_whole, do: Repo.one!(from(p in Post, select: p)).titel # expect: missing-key
  def either(flag), do: Repo.one!(if(flag, do: counted(Post), else: titled(Post))).count
  def unseen(query), do: Repo.one!(titled(query)).anything
  def table, do: Repo.one!(from(p in "posts", select: [:total])).total

  def create(params) do
    case %Post{} |> Post.changeset(params) |> Repo.insert() do
      {:ok, post} -> post.titel # expect: missing-key
      {:error, changeset} -> changeset.erors # expect: missing-key
    end
  end

  def rename(id), do: (Repo.get!(Post, id) |> Post.changeset(%{}) |> Repo.update!()).titel # expect: missing-key
  def twice(%Post{} = post), do: (post |> Post.changeset(%{}) |> Post.changeset(%{}) |> Repo.update!()).titel # expect: missing-key
  def filled(params), do: String.length(Repo.insert!(Post.changeset(%Post{title: nil}, params)).title)
  def applied(params), do: Ecto.Changeset.apply_changes(Post.changeset(%Post{}, params)).titel # expect: missing-key
  def schemaless(params), do: ({%{}, %{term: :string}} |> Post.changeset(params) |> Ecto.Changeset.apply_changes()).term
  def blank, do: {Post.changeset(%Ecto.Changeset{}, %{}), %{a: 1}.b} # expect: missing-key

  def with_comments(posts), do: Repo.preload(posts, :comments)
  def preloaded(id), do: with_comments(Repo.get!(Post, id)).coments # expect: missing-key
  def preloaded_all, do: Post |> Repo.all() |> with_comments() |> Enum.map(& &1.coments) # expect: missing-key
  def extended(%Post{} = post), do: Repo.preload(Map.put(post, :rank, 1), :comments).rank
  def extended_elsewhere(%Post{} = post), do: with_comments(Map.put(post, :rank, 1)).rank

  def parent(%Blog.Comment{} = comment), do: comment.post.titel # expect: missing-key
  def comment(%Post{} = post), do: Ecto.build_assoc(post, :comments).bdy # expect: missing-key
  def first_comment(%Post{} = post), do: (post |> Ecto.assoc(:comments) |> first() |> Repo.one!()).bdy # expect: missing-key
end
