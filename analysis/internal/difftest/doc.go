// Package difftest tests the checker against Elixir itself. It generates programs, checks them,
// runs them, and compares what was claimed with what happened. It holds only tests.
//
//	go test ./analysis/internal/difftest -v -programs 100000 -timeout 0
//
// A disagreement is printed as a program that has been shrunk, with the seed that repeats it.
package difftest
