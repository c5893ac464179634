package index

import (
	"fmt"
	"strings"
	"testing"
)

func TestResolve(t *testing.T) {
	kinds := map[TargetKind]string{Unresolved: "unresolved", Function: "function", Unseen: "unseen", Macro: "macro", Undefined: "undefined"}
	for _, c := range []struct{ preamble, call, want string }{
		{"import Lib; def f(a), do: a", "f(1)", "function A a.ex"},
		{"import Lib", "f(1)", "function Lib lib.ex"},
		{"import Lib", "m(1)", "macro Lib lib.ex"},
		{"import Lib; import Lib, except: [f: 1]", "f(1)", "unseen"},
		{"import Lib, only: [m: 1]; import Lib, except: [max: 2]", "f(1)", "unseen"},
		{"import Far, only: [g: 1]", "g(1)", "unresolved Far"},
		{"", "max(1, 2)", "function Kernel prelude.ex"},
		{"import Kernel, except: [max: 2]; import Lib", "max(1, 2)", "function Lib lib.ex"},
		{"use Outer", "f(1)", "function Lib lib.ex"},
		{"use Outer", "max(1, 2)", "function Kernel prelude.ex"},
		{"use Outer", "Repo.all()", "function Lib.Repo lib.ex"},
		{"use Outer", "Far.g()", "unresolved Far"},
		{"use Outer; use Inner", "f(1)", "function Lib lib.ex"},
		{"use Outer; use Rival", "f(1)", "unseen"},
		{"use Outer; use Rival", "m(1)", "unresolved"},
		{"use Outer; use Rival", "Repo.all()", "unseen Repo"},
		{"require Far", "Far.g()", "unresolved Far"},
		{"", "Far.g()", "unseen Far"},
		{"", "keys(1)", "unseen"},
		{"", "m(1)", "unresolved"},
		{"", "nowhere(1)", "unresolved"},
		{"", "Map.keys(1)", "function Map prelude.ex"},
		{"", "Map.rest(1)", "function Map lib.ex"},
		{"", "Map.absent(1)", "unseen Map"},
		{"", "Vendor.head(1)", "function Vendor dep.ex"},
		{"", "Lib.f()", "undefined Lib"},
		{"", "Lib.hidden()", "undefined Lib"},
		{"", "Lib.__info__(1)", "unseen Lib"},
		{"", "Lib.module_info()", "unseen Lib"},
		{"", "Opaque.g()", "unseen Opaque"},
		{"", "Server.child_spec(1)", "unseen Server"},
		{"", "Server.g()", "undefined Server"},
		{"", "Oops.exception(1)", "unseen Oops"},
		{"", "Size.impl_for(1)", "unseen Size"},
		{"", "Twice.g()", "unseen Twice"},
	} {
		p := projectOf(fmt.Sprintf("defmodule A do\n%s\ndef run, do: %s\nend", c.preamble, c.call))
		from := p.Func(p.Module("Elixir.A"), "run", 0)
		target := p.Resolve(from, from.Calls[0])
		got := kinds[target.Kind] + " " + strings.TrimPrefix(target.Module, "Elixir.")
		if target.Func != nil {
			got += " " + target.Func.Module.File.Path
		}
		if got = strings.TrimSpace(got); got != c.want {
			t.Errorf("%s; %s: got %s, want %s", c.preamble, c.call, got, c.want)
		}
	}
}

func TestNestedModuleHasItsParentsInjectedAliases(t *testing.T) {
	p := projectOf("defmodule A do\nuse Outer\ndefmodule B do\nend\nend")
	if got := p.Expand(p.Module("Elixir.A.B"), "Elixir.Repo.Sub"); got != "Elixir.Lib.Repo.Sub" {
		t.Errorf("got %s", got)
	}
}
