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

# The state is a plain map or a struct, and either may have the key.
defmodule Post.Draft do
  use GenServer

  def init(_), do: {:ok, %{}}
  def handle_call(:start, _from, draft), do: {:reply, :ok, Map.put(draft, :views, 0)}
  def handle_cast(:publish, draft), do: {:noreply, struct(Post, draft)}

  def handle_info(:reset, draft) do
    reset = %{draft | views: 0}
    {:noreply, reset} # hover: reset has title, views
  end
end

defmodule Post.Feed do
  def settled(fields, steps) do
    post = Enum.reduce(steps, struct(Post, fields), fn _, post -> Post.Ranking.rank(post, true) end)
    Map.get(post, :title) # hover: post has rank
  end
end
