package textfile

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

var decodings = []struct{ name, data, legacy, want, err string }{
	{name: "UTF-8 with a mark", data: "\ufeffé\r\nb\rc\r\r\nd\x1a", want: "é\nb\nc\nd"},
	{name: "joined files", data: "a\n\ufeffb", want: "a\nb"},
	{name: "UTF-16LE", data: "\xff\xfe\xe9\x00\n\x00", want: "é\n"},
	{name: "UTF-16BE", data: "\xfe\xff\x00\xe9\x00\n", want: "é\n"},
	{name: "UTF-16 without a mark", data: "a\x00,\x00b\x00", want: "a,b"},
	{name: "UTF-32", data: "\xff\xfe\x00\x00a\x00\x00\x00", want: "a"},
	{name: "UTF-16 cut short", data: "\xff\xfea\x00b", err: "cut short"},
	{name: "Windows-1252 keeps bytes apart", data: "\x80\x81\x8d\xe9", want: "€\u0081\u008dé"},
	{name: "named", data: "\xb3\xf3d\x9f", legacy: "windows-1250", want: "łódź"},
	{name: "named, but the file is UTF-8", data: "łódź", legacy: "windows-1250", want: "łódź"},
	{name: "named wrongly", data: "a\n\x81", legacy: "shift_jis", err: "line 2"},
	{name: "declared", data: "<?xml version='1.0' encoding='ISO-8859-2'?>\xb3", want: "<?xml version='1.0' encoding='ISO-8859-2'?>ł"},
	{name: "mixed", data: "é\n\xe9\n", err: "line 1 is UTF-8 but line 2 is not"},
	{name: "zero byte", data: "a long enough first line\nb\x00", err: "line 2"},
}

func TestDecodeAs(t *testing.T) {
	for _, d := range decodings {
		text, err := DecodeAs(d.data, d.legacy)
		if text.Content != d.want || (err == nil) != (d.err == "") || err != nil && !strings.Contains(err.Error(), d.err) {
			t.Errorf("%s: got %q, %v; want %q %s", d.name, text.Content, err, d.want, d.err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, d := range decodings {
		f.Add([]byte(d.data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := Decode(data); err == nil && (!utf8.Valid(text) || bytes.ContainsAny(text, "\r\x00")) {
			t.Fatalf("%q is not clean text", text)
		}
	})
}

func packed(text string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

func TestLoad(t *testing.T) {
	const limit = 1 << 20
	large := strings.Repeat("a", limit+1)
	for _, c := range []struct{ name, data, want, err string }{
		{name: "plain", data: "a b", want: "a b"},
		{name: "at the limit", data: large[1:], want: large[1:]},
		{name: "gzip in parts", data: packed("a ") + packed("b"), want: "a b"},
		{name: "gzip twice", data: packed(packed("a b")), want: "a b"},
		{name: "bzip2", data: "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\x81\xf9\x54\x87\x00\x00\x00\x91\x00\x40\x00\x30\x00\x20\x00\x21\x98\x19\x81\x61\x77\x24\x53\x85\x09\x08\x1f\x95\x48\x70", want: "a b"},
		{name: "cut short", data: packed(large[:999])[:20], err: "cut short"},
		{name: "too large", data: large, err: "limit of 1 MiB"},
		{name: "unpacks too far", data: packed(large), err: "unpacked, it is larger"},
	} {
		path := filepath.Join(t.TempDir(), "file")
		if err := os.WriteFile(path, []byte(c.data), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, from := range []string{path, "-"} {
			got, err := Load(from, strings.NewReader(c.data), limit)
			if got != c.want || (err == nil) != (c.err == "") || err != nil && !strings.Contains(err.Error(), c.err) {
				t.Errorf("%s from %s: got %.20q, %v", c.name, from, got, err)
			}
		}
	}
	if _, err := Load(t.TempDir(), nil, limit); err == nil || !strings.Contains(err.Error(), "folder") {
		t.Errorf("a folder gives %v", err)
	}
}
