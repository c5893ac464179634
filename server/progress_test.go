package server

import "testing"

func TestProgressBeginsAndEnds(t *testing.T) {
	e := start(t, twoFiles())
	e.heard("$/progress", "Reading ")
	e.heard("$/progress", "Checking ")
	for _, token := range []string{"rowls-1", "rowls-2"} {
		e.heard("window/workDoneProgress/create", token)
		e.heard("$/progress", `"token":"`+token+`","value":{"kind":"end"`)
	}
}
