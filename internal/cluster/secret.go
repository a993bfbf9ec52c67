package cluster

import (
	"bytes"
	"crypto/ed25519"
	"crypto/hkdf"
	"crypto/rand"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"math/big"
	"os"
	"slices"
	"time"

	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

// TokenVariable is the environment variable that may hold the secret.
const TokenVariable = "CNDP_TOKEN"

// Anyone who can connect learns the public key, and can then guess at the
// secret without being seen. So it must be long.
const (
	leastTokenLength  = 32
	leastTokenSymbols = 8
	maxTokenFile      = 4096
)

// peerName is what every certificate is made out to. Knowing the secret is the
// only identity, so host names play no part.
const peerName = "cndp-actors"

// Secret is the certificate that follows from a shared token. It does not keep the token.
type Secret struct{ certificate *tls.Certificate }

// NewToken returns a strong token.
func NewToken() string { return rand.Text() + rand.Text() }

// WriteToken puts a new token in a new file that only its owner can read.
func WriteToken(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintln(file, NewToken())
	if err = errors.Join(err, file.Close()); err != nil {
		_ = os.Remove(path) // it would only be refused as too short
	}
	return err
}

// LoadSecret reads the token from a file, or from the environment if path is empty.
func LoadSecret(path string) (Secret, error) {
	source, token := "$"+TokenVariable, []byte(os.Getenv(TokenVariable))
	if path != "" {
		var err error
		if token, err = readToken(path); err != nil {
			// The path is left out: it may be the token itself, given by mistake.
			return Secret{}, fmt.Errorf("cannot read the file that -token-file names: %w", innermost(err))
		}
		source = path
	} else if len(token) == 0 {
		return Secret{}, fmt.Errorf("workers need a shared secret: make one with cndp-actors token, and give it in $%s or -token-file", TokenVariable)
	}
	token = bytes.TrimSpace(token)
	if len(token) < leastTokenLength || len(slices.Compact(slices.Sorted(slices.Values(token)))) < leastTokenSymbols {
		return Secret{}, fmt.Errorf("the secret in %s is too weak: it needs %d characters, of %d kinds or more; cndp-actors token makes one",
			source, leastTokenLength, leastTokenSymbols)
	}
	return newSecret(token)
}

func readToken(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxTokenFile+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxTokenFile {
		return nil, errors.New("it is too large to be a token")
	}
	return textfile.Decode(data) // PowerShell's > writes UTF-16
}

// newSecret derives the same self-signed certificate on every machine. It is
// valid at all times, so that a wrong clock does no harm.
func newSecret(token []byte) (Secret, error) {
	seed, err := hkdf.Key(sha256.New, token, nil, "cndp-actors mutual TLS 1", ed25519.SeedSize)
	if err != nil {
		return Secret{}, err
	}
	key := ed25519.NewKeyFromSeed(seed)
	template := &x509.Certificate{
		SerialNumber: big.NewInt(1), DNSNames: []string{peerName},
		NotBefore: time.Unix(0, 0), NotAfter: time.Date(9999, 1, 1, 0, 0, 0, 0, time.UTC),
		KeyUsage:    x509.KeyUsageDigitalSignature,
		ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth, x509.ExtKeyUsageClientAuth},
	}
	template.Subject.CommonName = peerName
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	if err != nil {
		return Secret{}, err
	}
	leaf, err := x509.ParseCertificate(der)
	return Secret{&tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key, Leaf: leaf}}, err
}

// tls returns a configuration, for either end, that trusts this certificate alone.
func (s Secret) tls() *tls.Config {
	trusted := x509.NewCertPool()
	trusted.AddCert(s.certificate.Leaf)
	return &tls.Config{
		MinVersion: tls.VersionTLS13, Certificates: []tls.Certificate{*s.certificate}, NextProtos: []string{"h2"},
		RootCAs: trusted, ServerName: peerName,
		ClientCAs: trusted, ClientAuth: tls.RequireAndVerifyClientCert,
	}
}

// innermost drops the operations and addresses that wrap an error.
func innermost(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}
