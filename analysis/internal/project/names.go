package project

import "strings"

// Names returns the modules that the finder's files seem to define, in no order. It parses
// nothing, so a nested module has only its last segments, and some names may be from documentation.
func (f *Finder) Names() []string {
	var names []string
	for written := range f.candidates() {
		if atom, ok := strings.CutPrefix(written, ":"); ok {
			names = append(names, atom)
		} else if written != "" && written[0] >= 'A' && written[0] <= 'Z' {
			names = append(names, "Elixir."+written)
		}
	}
	return names
}
