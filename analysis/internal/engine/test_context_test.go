package engine

import "testing"

func TestAChangedSetupReachesTestsInUntouchedFiles(t *testing.T) {
	tests := module("ATest", "use Case\ntest \"id\", context, do: context.user.id")
	cache := NewCache()
	for _, step := range []struct {
		setup    string
		findings int
	}{{"", 0}, {"setup do: [user: %URI{}]", 1}, {"setup do: [user: %{id: 1}]", 0}, {"setup do: [user: %URI{}]", 1}} {
		template := module("Case", "use ExUnit.CaseTemplate\n"+step.setup)
		if got := findingsOf(t, New(projectOf(template, tests), cache, Options{}), template, tests); len(got) != step.findings {
			t.Errorf("%s: got %q, want %d findings", step.setup, got, step.findings)
		}
	}
}
