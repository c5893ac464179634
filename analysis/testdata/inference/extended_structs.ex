defmodule Post do
  defstruct [:title]
end

defmodule Post.Ranking do
  def rank(post, true), do: Map.put(post, :rank, 1)
  def rank(post, false), do: post
end

defmodule Post.Page do
  def show(fields, ranked?) do
    post = Post.Ranking.rank(struct(Post, fields), ranked?)
    if ranked?, do: {post.rank, Map.get(post, :rank), label(post)}
  end

  def typo(%Post{} = post, ranked?), do: Post.Ranking.rank(post, ranked?).rnak # expect: missing-key
  def built, do: %Post{}.rank # expect: missing-key

  defp label(post), do: post.rank
end

defmodule Post.Server do
  use GenServer

  def init(fields), do: {:ok, struct(Post, fields)}
  def handle_call(:start, _from, post), do: {:reply, :ok, Map.merge(post, %{views: 0})}
  def handle_cast(:reset, post), do: {:noreply, %{post | views: 0}}
  def handle_info(:rank, post), do: {:noreply, %{post | rank: 0}} # expect: missing-key
end
