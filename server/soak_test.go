package server

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/internal/testfiles"
)

var soakSteps = flag.Int("soak", 400, "how many edits and requests TestSoak makes")

func soakProject() map[string]string {
	files := maps.Clone(shop)
	maps.Copy(files, twoFiles())
	files["lib/page.ex"] = inFunction(
		`cart = Cart.add(cart, %{sku: "é😀", cents: 1})`,
		"user = %User{name: Signup.run()}",
		"case Cart.audit(cart) do",
		"  %{total: 0} -> later().late",
		"  other -> {other.address.city, user.email, Walk.even(other).total, Cart.params()[\"id\"]}",
		"end")
	files["lib/walk.ex"] = inModule("Walk",
		"def even(%{total: 0} = m), do: m",
		"def even(m), do: odd(%{m | total: m.total - 1})",
		"defp odd(m), do: even(Map.put(m, :owner, Accounts.new(m.currency).name))")
	return files
}

var (
	soakWords     = []string{"total", "owner", "email", "name", "city", "cents", "late", "new", "add", "audit", "Cart", "User", "Accounts", "integer", "binary", "defp", "def"}
	soakFragments = []string{".", "(", ")", "%{", "}", "[:", `"`, " do\n", "end", "\n", " ", "|> ", "# ", "$ ", "é", "😀", ", ", "fn x -> ", "@"}
)

// typist makes random changes to a project: most keep it parsing, and it often undoes the others.
type typist struct {
	*editor
	random   *rand.Rand
	original map[string]string
	disk     map[string]string
}

func newTypist(t *testing.T, seed uint64) *typist {
	files := soakProject()
	return &typist{editor: start(t, files), random: rand.New(rand.NewPCG(seed, 0)), original: files, disk: maps.Clone(files)}
}

func pick[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }

func (ty *typist) anyFile() string {
	name := pick(ty.random, slices.Sorted(maps.Keys(ty.original)))
	if _, isOpen := ty.texts[name]; !isOpen {
		ty.open(name, ty.disk[name])
	}
	return name
}

func (ty *typist) anyOffset(text string, from, reach int) int {
	at := from + ty.random.IntN(min(reach, len(text)-from)+1)
	for at < len(text) && !utf8.RuneStart(text[at]) {
		at++
	}
	return at
}

func (ty *typist) change() {
	name := ty.anyFile()
	text := ty.texts[name]
	at := ty.anyOffset(text, 0, len(text))
	switch roll := ty.random.IntN(20); {
	case roll < 8:
		for _, i := range ty.random.Perm(len(soakWords)) {
			if n := strings.Index(text[at:], soakWords[i]); n >= 0 {
				ty.edit(name, at+n, at+n+len(soakWords[i]), pick(ty.random, soakWords))
				break
			}
		}
	case roll < 11:
		ty.edit(name, at, at, pick(ty.random, soakFragments))
	case roll < 13:
		ty.edit(name, at, ty.anyOffset(text, at, 12), "")
	case roll < 14:
		line := strings.LastIndexByte(text[:at], '\n') + 1
		ty.edit(name, line, line, "\n")
	case roll < 18:
		ty.open(name, ty.original[name])
	case roll < 19:
		ty.disk[name] = text
		testfiles.Add(ty.t, ty.root, testfiles.Tree{name: text})
		ty.changedOnDisk(name)
	default:
		ty.close(name)
	}
}

// agreesWithAFreshCheck compares all diagnostics with those of a new server on the same texts.
func (ty *typist) agreesWithAFreshCheck(t *testing.T) (findings int) {
	t.Run("fresh", func(t *testing.T) {
		texts := maps.Clone(ty.disk)
		maps.Copy(texts, ty.texts)
		other := start(t, texts)
		for name := range texts {
			got := fmt.Sprintf("%+v", ty.diagnostics(name).Diagnostics)
			want := fmt.Sprintf("%+v", other.diagnostics(name).Diagnostics)
			if want = strings.ReplaceAll(want, other.uri(""), ty.uri("")); got != want {
				t.Fatalf("%s:\nafter edits %s\nfresh       %s\n%s", name, got, want, strings.Join(slices.Collect(maps.Values(texts)), "\n"))
			}
			findings += len(other.diagnostics(name).Diagnostics)
		}
	})
	return findings
}

func TestRandomEditsAgreeWithAFreshCheck(t *testing.T) {
	findings := 0
	for seed := range uint64(max(4, *soakSteps/200)) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			ty := newTypist(t, seed)
			for step := 0; step < 12 && !t.Failed(); step++ {
				for range 1 + ty.random.IntN(3) {
					ty.change()
				}
				findings += ty.agreesWithAFreshCheck(t)
			}
		})
	}
	if findings == 0 {
		t.Error("the edits caused no finding, so nothing was compared")
	}
}

// TestSoak sends edits, requests and cancellations without waiting for the answers.
func TestSoak(t *testing.T) {
	ty := newTypist(t, 1000)
	methods := slices.DeleteFunc(slices.Sorted(maps.Keys(requests)), func(method string) bool { return strings.HasPrefix(method, "test/") })
	pending := map[int]string{}
	collect := func() {
		for id, method := range pending {
			m := ty.response(id)
			refusedRename := m.Error != nil && m.Error.Code == failedRequest && strings.HasSuffix(strings.ToLower(method), "rename")
			if m.Error != nil && m.Error.Code != requestCancelled && !refusedRename {
				t.Fatalf("%s: %+v", method, *m.Error)
			}
		}
		clear(pending)
	}
	for step := 1; step <= *soakSteps; step++ {
		if ty.random.IntN(2) == 0 {
			ty.change()
		} else {
			name, method := ty.anyFile(), pick(ty.random, methods)
			params := ty.at(name, ty.anyOffset(ty.texts[name], 0, len(ty.texts[name])))
			params["range"] = protocol.Range{Start: params["position"].(protocol.Position), End: protocol.Position{Line: 100}}
			params["query"], params["newName"] = pick(ty.random, soakWords), "renamed"
			id := ty.ask(method, params)
			if pending[id] = method; ty.random.IntN(4) == 0 {
				ty.notify("$/cancelRequest", object{"id": id})
			}
		}
		if step%50 == 0 {
			collect()
		}
		if step%2000 == 0 {
			ty.settle()
			t.Logf("after %d steps the heap holds %d kB", step, liveHeap()>>10)
		}
	}
	collect()
	ty.agreesWithAFreshCheck(t)
}

func liveHeap() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}
