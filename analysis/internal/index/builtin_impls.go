package index

// MayImplement reports whether the project may implement a protocol for a built-in type, such as
// "Elixir.Tuple".
func (p *Project) MayImplement(protocol, builtin string) bool {
	return p.states(fact{kind: implements, name: protocol, subject: builtin}) || p.states(fact{kind: implementsUnknown, name: protocol})
}
