package lower

// digest is a running hash that is the same on every run.
type digest uint64

func (d *digest) number(n uint64) {
	x := (uint64(*d) ^ n) * 0x9E3779B97F4A7C15
	*d = digest(x ^ x>>29 + 1)
}

func (d *digest) text(s string) {
	d.number(uint64(len(s)))
	for ; len(s) >= 8; s = s[8:] {
		d.number(uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
			uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56)
	}
	var rest uint64
	for i := range len(s) {
		rest = rest<<8 | uint64(s[i])
	}
	d.number(rest)
}

func (d *digest) flags(flags ...bool) {
	var bits uint64
	for i, set := range flags {
		if set {
			bits |= 1 << i
		}
	}
	d.number(bits)
}
