package cluster

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
)

// Options says which workers a run uses.
type Options struct {
	Workers   []string // HOST:PORT each
	Only      bool     // this machine grows offspring only while no worker does
	Listen    string   // where the workers answer; empty: any port of the interface that faces them
	TokenFile string
}

// Bind defines the flags of a coordinator.
func (o *Options) Bind(flags *flag.FlagSet) {
	flags.Var((*addressList)(&o.Workers), "workers", "also grow offspring on this comma `list` of workers, each HOST:PORT")
	flags.BoolVar(&o.Only, "workers-only", false, "grow no offspring on this machine while there is a worker")
	flags.StringVar(&o.Listen, "listen", "", "let the workers answer at `HOST:PORT` (default any port of the interface that leads to them)")
	BindTokenFile(flags, &o.TokenFile)
}

// BindTokenFile defines -token-file.
func BindTokenFile(flags *flag.FlagSet, path *string) {
	flags.StringVar(path, "token-file", "", "read the shared secret from `FILE` (default $"+TokenVariable+")")
}

// Validate checks all that needs neither the secret nor the network.
func (o *Options) Validate() error {
	if len(o.Workers) == 0 && (o.Only || o.Listen != "") {
		return errors.New("-workers-only and -listen need -workers")
	}
	for i, worker := range o.Workers {
		switch _, port, err := splitAddress(worker); {
		case err != nil:
			return fmt.Errorf("workers: %w", err)
		case port == 0:
			return fmt.Errorf("workers: %s needs the port that the worker printed, not 0", worker)
		case slices.Contains(o.Workers[:i], worker):
			return fmt.Errorf("workers: %s is listed twice", worker)
		}
	}
	return nil
}

type addressList []string

func (l *addressList) Set(text string) error {
	*l = strings.Fields(strings.ReplaceAll(text, ",", " "))
	return nil
}

func (l *addressList) String() string { return strings.Join(*l, ",") }

func (l *addressList) Get() any { return []string(*l) }
