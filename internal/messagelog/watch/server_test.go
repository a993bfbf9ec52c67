package watch

import (
	"bytes"
	"context"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/cndp-actors/cndp-actors/internal/dev/must"
)

// source is a run that streams one line so many times.
type source struct {
	line  []byte
	times int
}

func (source) WriteLivePage(w io.Writer) error {
	_, err := io.WriteString(w, "the page")
	return err
}

func (s source) Stream(_ context.Context, send func([]byte) error) error {
	for range s.times {
		if err := send(s.line); err != nil {
			return err
		}
	}
	return nil
}

func serve(t *testing.T, s source) *Server {
	server, err := Serve(s)
	must.Succeed(t, err)
	return server
}

func ask(t *testing.T, method, address, host string) (*http.Response, error) {
	request, err := http.NewRequestWithContext(t.Context(), method, address, nil)
	must.Succeed(t, err)
	request.Host = host
	return (&http.Client{Transport: &http.Transport{DisableKeepAlives: true}}).Do(request)
}

func TestOnlyThePrintedAddressAnswers(t *testing.T) {
	server, other := serve(t, source{[]byte("news"), 2}), serve(t, source{})
	defer server.Close()
	defer other.Close()
	page := server.Address()
	parsed, err := url.Parse(page)
	must.Succeed(t, err)
	if parsed.Hostname() != "127.0.0.1" || len(server.secret) < 26 || server.secret == other.secret || server.Visited() {
		t.Fatalf("the addresses are %s and %s", page, other.Address())
	}
	root := "http://" + parsed.Host + "/"
	for _, c := range []struct {
		method, address, host string
		status                int
		body                  string
	}{
		{"GET", page, "", 200, "the page"},
		{"GET", strings.TrimSuffix(page, "/"), "", 200, "the page"},
		{"GET", page, "localhost:8080", 200, "the page"},
		{"GET", page + "updates", "", 200, "data: news\n\ndata: news\n\n"},
		{"HEAD", page + "updates", "", 200, ""},
		{"GET", root, "", 404, "Open the whole address"},
		{"GET", root + "updates", "", 404, "Open the whole address"},
		{"GET", root + other.secret + "/", "", 404, "Open the whole address"},
		{"GET", page + "result.json", "", 404, "Open the whole address"},
		{"GET", page, "site.example:" + parsed.Port(), 403, "only at 127.0.0.1"},
		{"GET", page + "updates", "localhost.site.example", 403, "only at 127.0.0.1"},
		{"POST", page, "", 405, "read-only"},
	} {
		response, err := ask(t, c.method, c.address, c.host)
		must.Succeed(t, err)
		body, err := io.ReadAll(response.Body)
		must.Succeed(t, err)
		must.Succeed(t, response.Body.Close())
		if response.StatusCode != c.status || !strings.Contains(string(body), c.body) || strings.Contains(string(body), server.secret) {
			t.Errorf("%+v: status %d, %q", c, response.StatusCode, body)
		}
	}
	if !server.Visited() {
		t.Error("the visit went unnoticed")
	}
}

func TestPagesThatStopReadingCannotHoldThePort(t *testing.T) {
	server := serve(t, source{bytes.Repeat([]byte("x"), 1<<20), 1 << 30})
	for i := range maxViewers + 1 {
		response, err := ask(t, "GET", server.Address()+"updates", "")
		must.Succeed(t, err)
		defer func() { _ = response.Body.Close() }()
		if refused := response.StatusCode == http.StatusServiceUnavailable; refused != (i == maxViewers) {
			t.Errorf("page %d got status %d", i+1, response.StatusCode)
		}
	}
	server.Close()
	select {
	case <-server.served:
	default:
		t.Error("the port is still open")
	}
}
