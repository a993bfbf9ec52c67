// Package watch serves the live page of a run to a browser on the same machine.
package watch

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"time"
)

const (
	// maxViewers bounds the work and the memory that pages can ask of a run.
	maxViewers = 8
	// farewell is how long the pages are given to take the end of the run.
	farewell = 500 * time.Millisecond
	// requestTimeout ends connections that ask for nothing.
	requestTimeout = 10 * time.Second
)

// Source is the run that a [Server] shows. [replay.Live] is one.
type Source interface {
	WriteLivePage(io.Writer) error
	// Stream calls send with lines of text until the run has ended.
	Stream(ctx context.Context, send func(line []byte) error) error
}

// Server answers on loopback, under a secret path. No request changes anything.
type Server struct {
	source  Source
	host    string
	secret  string
	http    http.Server
	served  chan struct{} // is closed when the port is
	seats   chan struct{} // holds a token for each stream under way
	visited atomic.Bool
}

// Serve opens a free port. The caller must call [Server.Close].
func Serve(source Source) (*Server, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, fmt.Errorf("cannot open a port for the live page: %w", err)
	}
	s := &Server{
		source: source, host: listener.Addr().String(), secret: strings.ToLower(rand.Text()),
		served: make(chan struct{}), seats: make(chan struct{}, maxViewers),
	}
	s.http = http.Server{
		Handler: http.HandlerFunc(s.answer), ReadHeaderTimeout: requestTimeout, IdleTimeout: requestTimeout,
		ErrorLog: log.New(io.Discard, "", 0), // A browser's troubles do not belong among the run's messages.
	}
	go func() {
		defer close(s.served)
		_ = s.http.Serve(listener) // The run goes on without its page.
	}()
	return s, nil
}

// Address returns the page's URL.
func (s *Server) Address() string { return "http://" + s.host + "/" + s.secret + "/" }

// Visited reports whether a page has followed the run.
func (s *Server) Visited() bool { return s.visited.Load() }

// Close gives the streams of a run that has ended a moment to finish, and closes the port.
func (s *Server) Close() {
	ctx, cancel := context.WithTimeout(context.Background(), farewell)
	defer cancel()
	for range maxViewers {
		select {
		case s.seats <- struct{}{}:
		case <-ctx.Done():
		}
	}
	_ = s.http.Close() // It can only fail to close the port, which the process's end will do.
	<-s.served
}

func (s *Server) answer(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Cache-Control", "no-store")
	w.Header().Set("Referrer-Policy", "no-referrer")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Content-Security-Policy", "frame-ancestors 'none'")
	secret, name, inFolder := strings.Cut(strings.TrimPrefix(r.URL.Path, "/"), "/")
	switch {
	case !namesThisMachine(r.Host):
		http.Error(w, "This page answers only at 127.0.0.1 or localhost.", http.StatusForbidden)
	case subtle.ConstantTimeCompare([]byte(secret), []byte(s.secret)) == 0, name != "" && name != "updates":
		http.Error(w, "Open the whole address that the run printed.", http.StatusNotFound)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, "This page is read-only.", http.StatusMethodNotAllowed)
	case !inFolder:
		http.Redirect(w, r, "/"+s.secret+"/", http.StatusFound)
	case name == "":
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_ = s.source.WriteLivePage(w) // It fails when the browser has left.
	default:
		s.stream(w, r)
	}
}

// namesThisMachine keeps out a foreign site whose name has been pointed at loopback.
// Any port passes, since a tunnel may use another.
func namesThisMachine(host string) bool {
	name := strings.ToLower((&url.URL{Host: host}).Hostname())
	return name == "127.0.0.1" || name == "localhost" || name == "::1"
}

// stream sends the source's lines as server-sent events.
func (s *Server) stream(w http.ResponseWriter, r *http.Request) {
	select {
	case s.seats <- struct{}{}:
		defer func() { <-s.seats }()
	default:
		http.Error(w, "Too many pages watch this run.", http.StatusServiceUnavailable)
		return
	}
	if w.Header().Set("Content-Type", "text/event-stream"); r.Method == http.MethodHead {
		return
	}
	s.visited.Store(true)
	// Without chunks, the closing of the port is a proper end of the stream.
	w.Header().Set("Transfer-Encoding", "identity")
	_ = s.source.Stream(r.Context(), func(line []byte) error { // It fails when the browser has left.
		if _, err := fmt.Fprintf(w, "data: %s\n\n", line); err != nil {
			return err
		}
		return http.NewResponseController(w).Flush()
	})
}
