package project

import (
	"strings"
	"testing"
)

func TestDecodeNamesTheEncoding(t *testing.T) {
	for contents, want := range map[string]string{
		"\xff\xfed\x00e\x00": "UTF-16", "\xfe\xff\x00d": "UTF-16", "d\x00e\x00": "UTF-16", "\x00d\x00e": "UTF-16",
		"\xff\xfe\x00\x00": "UTF-32", "caf\xe9": "Latin-1", "a\rb\r": "CR alone", strings.Repeat("a", MaxFileSize+1): "4 MiB",
	} {
		if _, refusal := Decode(contents); refusal == nil || !strings.Contains(refusal.Message, want) {
			t.Errorf("%.20q: got %+v, want %s", contents, refusal, want)
		}
	}
	if text, refusal := Decode("\uFEFFé\uFFFD\r\n"); text != "é\uFFFD\r\n" || refusal != nil {
		t.Errorf("got %q, %+v", text, refusal)
	}
}
