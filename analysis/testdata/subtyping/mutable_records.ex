defmodule Subtyping.MutableRecords do
  $ type unmodifiable() = nil or %{..., elem: readable(integer()), next: readable(unmodifiable())}
  $ type fixed_size() = nil or %{..., elem: ref(integer()), next: readable(fixed_size())}
  $ type modifiable() = nil or %{..., elem: ref(integer()), next: ref(modifiable())}
  $ type circular() = %{..., elem: readable(integer()), next: readable(circular())}
  $ type bottomless() = %{inner: bottomless()} # expect: empty-type
  $ type both() = %{next: readable(both()), inner: bottomless()} # expect: empty-type
  $ type chain() = %{link: %{next: readable(chain())}}
  $ type loop() = %{next: ref(loop())}
  $ type late(a) = readable(nil or a) and writable(a) when a: term()
end
