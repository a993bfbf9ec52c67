package cluster

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"strconv"
	"strings"
	"time"
)

// DefaultAddress is where a worker listens unless it is told otherwise.
const DefaultAddress = "127.0.0.1:7400"

// splitAddress demands a host, since an empty one would mean every interface.
func splitAddress(address string) (host string, port int, err error) {
	host, digits, err := net.SplitHostPort(address)
	number, badPort := strconv.ParseUint(digits, 10, 16)
	if err != nil || badPort != nil || host == "" || strings.ContainsAny(host, "/ ") {
		return "", 0, fmt.Errorf("%q is not of the form HOST:PORT, such as %s", address, DefaultAddress)
	}
	return host, int(number), nil
}

// routeTimeout bounds the look-up of the workers' names, which delays the search.
const routeTimeout = 2 * time.Second

// listenAddressFor returns the address of the interface that leads to the first worker on
// another machine, or else loopback. It sends the workers nothing.
func listenAddressFor(workers []string) string {
	ctx, cancel := context.WithTimeout(context.Background(), routeTimeout)
	defer cancel()
	for _, worker := range workers {
		conn, err := new(net.Dialer).DialContext(ctx, "udp", worker)
		if err != nil {
			continue // its probe will say why
		}
		host := localHost(conn)
		_ = conn.Close()
		if !net.ParseIP(host).IsLoopback() {
			return net.JoinHostPort(host, "0")
		}
	}
	return "127.0.0.1:0"
}

func localHost(conn net.Conn) string {
	host, _, _ := net.SplitHostPort(conn.LocalAddr().String())
	return host
}

var errOtherSecret = errors.New("it has another secret")

// probe makes a TLS handshake with a worker, and returns this machine's address as seen
// from there. Protoactor would only report that it cannot connect, and not why.
func probe(ctx context.Context, worker string, secret Secret) (host string, err error) {
	ctx, cancel := context.WithTimeout(ctx, connectTimeout)
	defer cancel()
	conn, err := (&tls.Dialer{Config: secret.tls()}).DialContext(ctx, "tcp", worker)
	switch {
	case errors.As(err, new(*tls.CertificateVerificationError)):
		return "", errOtherSecret
	case errors.Is(err, context.DeadlineExceeded):
		return "", errors.New("it does not answer")
	case err != nil:
		return "", innermost(err)
	}
	defer func() { _ = conn.Close() }()
	return localHost(conn), nil
}
