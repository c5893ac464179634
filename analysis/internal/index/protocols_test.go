package index

import (
	"fmt"
	"testing"
)

func TestLacksImpl(t *testing.T) {
	for _, c := range []struct {
		inside, outside, protocol, subject string
		want                               bool
	}{
		{"", "", "Enumerable", "A", true},
		{"", "", "Size", "A", true},
		{"", "", "Far", "A", false},
		{"", "", "Inspect", "A", false},
		{"@derive Size", "", "Size", "A", false},
		{"defimpl Enumerable do\nend", "", "Enumerable", "A", false},
		{"", "defimpl Size, for: [List, A] do\nend", "Size", "A", false},
		{"", "for m <- [A] do\ndefimpl Size, for: m do\nend\nend", "Size", "A", false},
		{"", "require Protocol\nProtocol.derive(Size, A)", "Size", "A", false},
		{"", "defprotocol P do\n@fallback_to_any true\ndef p(a)\nend", "P", "A", false},
		{"use Unknown", "", "Enumerable", "A", false},
		{"", "", "Enumerable", "MapSet", false},
		{"", "", "Enumerable", "Date", true},
		{"", "", "String.Chars", "Date", false},
		{"", "defimpl String.Chars, for: MapSet do\nend", "String.Chars", "MapSet", false},
		{"", "", "Enumerable", "Vendor.Thing", false},
		{"", "", "Size", "Vendor.Thing", true},
		{"", "", "Enumerable", "Far", false},
	} {
		p := projectOf(fmt.Sprintf("defmodule A do\n%s\ndefstruct [:a]\nend\n%s", c.inside, c.outside))
		if got := p.LacksImpl("Elixir."+c.protocol, "Elixir."+c.subject); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestLacksAccess(t *testing.T) {
	for _, name := range []string{"A", "Duration"} {
		for body, want := range map[string]bool{"": true, "def fetch(a, _), do: a": false, "use Unknown": false} {
			if got := projectOf("defmodule " + name + " do\ndefstruct [:a]\n" + body + "\nend").LacksAccess("Elixir." + name); got != want {
				t.Errorf("%s with %q: got %v", name, body, got)
			}
		}
	}
}

func TestCallback(t *testing.T) {
	p := projectOf(`
defmodule B do
  @callback run(integer()) :: atom()
end
defmodule A do
  @behaviour B
  def run(a), do: a
end
defimpl Size, for: A do
  def size(_), do: 0
end`)
	for _, c := range []struct{ module, function, declaredBy string }{{"Elixir.A", "run", "Elixir.B"}, {"Elixir.Size.A", "size", "Elixir.Size"}} {
		if m, specs := p.Callback(p.Func(p.Module(c.module), c.function, 1)); len(specs) != 1 || m.Name != c.declaredBy {
			t.Errorf("%s: got %v", c.function, specs)
		}
	}
}
