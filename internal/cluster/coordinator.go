package cluster

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"google.golang.org/protobuf/proto"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/cluster/wire"
	"github.com/cndp-actors/cndp-actors/membranes"
)

// returnMargin is what workers leave of the run's time for their last offspring
// to return, on top of the time that checking one has taken.
const returnMargin = 30 * time.Millisecond

// firstCheck stands in, for each node and each end of an edge, for checks that have not been timed yet.
const firstCheck = 100 * time.Nanosecond

var errNoCredit = errors.New("no worker has credit left")

// Coordinator keeps one run's workers joined, and distributes divisions among them.
// It implements actors.Workers.
type Coordinator struct {
	endpoint endpoint
	secret   Secret
	version  string
	links    []*link

	notef   func(format string, args ...any)
	problem func() ([]byte, error) // the encoded note
	checker *checker
	stop    context.CancelFunc
	joining sync.WaitGroup

	mu       sync.Mutex    // also guards the links' fields
	deadline time.Time     // of the run; zero for none
	checking time.Duration // twice what a check has lately taken
}

// Listen reads the secret and opens the port at which workers answer. The caller
// must call [Coordinator.Close].
func Listen(o Options, version string) (*Coordinator, error) {
	secret, err := LoadSecret(o.TokenFile)
	if err != nil {
		return nil, err
	}
	if version, err = versionOf(version); err != nil {
		return nil, err
	}
	c := &Coordinator{secret: secret, version: version, stop: func() {}}
	for _, address := range o.Workers {
		c.links = append(c.links, &link{coordinator: c, address: address})
	}
	if o.Listen == "" {
		o.Listen = listenAddressFor(o.Workers)
	}
	if err := c.endpoint.listen(o.Listen, secret); err != nil {
		return nil, err
	}
	return c, nil
}

// Start begins to join the workers, and returns at once. The configuration must
// be resolved. Several goroutines call notef, to say who comes and goes.
func (c *Coordinator) Start(p *evaluator.Problem, cfg config.Config, notef func(format string, args ...any)) {
	c.notef, c.checker = notef, newChecker(p, cfg)
	c.checking = firstCheck * time.Duration(p.Graph().Nodes()+2*p.Graph().Edges())
	c.problem = sync.OnceValues(func() ([]byte, error) {
		m, err := encodeProblem(p, cfg)
		if err != nil {
			return nil, err
		}
		return proto.Marshal(&wire.Note{Body: &wire.Note_Problem{Problem: m}})
	})
	var ctx context.Context
	ctx, c.stop = context.WithCancel(context.Background())
	for _, l := range c.links {
		c.joining.Go(func() { l.keepJoined(ctx) })
	}
}

// Close ends the sessions, so that the workers can serve another run. It may be called again.
func (c *Coordinator) Close() {
	c.stop()
	c.endpoint.close()
	c.joining.Wait()
}

// Shares returns, for each worker, its address and the divisions that it did.
func (c *Coordinator) Shares() []string {
	c.mu.Lock()
	defer c.mu.Unlock()
	var shares []string
	for _, l := range c.links {
		shares = append(shares, fmt.Sprintf("%d on %s", l.grown, l.address))
	}
	return shares
}

// Credit returns how many divisions the workers can hold at once.
func (c *Coordinator) Credit() (credit int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if left := c.left(); left != nil && *left <= 0 {
		return 0
	}
	for _, l := range c.links {
		credit += l.credit()
	}
	return credit
}

// Pace says how much time the run has left. With none, every offspring ends with what it has.
func (c *Coordinator) Pace(left time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	deadline := time.Now().Add(left)
	if left > 0 && deadline.Sub(c.deadline).Abs() < returnMargin/2 {
		return
	}
	c.deadline = deadline
	for _, l := range c.links {
		if l.cores > 0 {
			c.heartbeat(l.session)
		}
	}
}

// heartbeat needs the lock, which keeps an older pace from overtaking a newer one.
func (c *Coordinator) heartbeat(s *session) {
	s.send(&wire.Note{Body: &wire.Note_Heartbeat{Heartbeat: &wire.Heartbeat{NanosecondsLeft: c.left()}}})
}

// left returns the workers' time in nanoseconds, or nil if it has no end.
func (c *Coordinator) left() *int64 {
	if c.deadline.IsZero() {
		return nil
	}
	return new(int64(time.Until(c.deadline) - returnMargin - c.checking))
}

// Assign gives a division to the worker with the least work for each core, and
// returns its place in the list, from 0. The caller must call grow, which sends
// the division and waits for the checked offspring.
func (c *Coordinator) Assign(d *membranes.Division) (worker int, grow func(context.Context) (*membranes.Offspring, error)) {
	c.mu.Lock()
	defer c.mu.Unlock()
	var best *link
	for i, l := range c.links {
		if len(l.pending) < l.credit() && (best == nil || len(l.pending)*best.cores < len(best.pending)*l.cores) {
			worker, best = i, l
		}
	}
	if best == nil {
		return -1, func(context.Context) (*membranes.Offspring, error) { return nil, errNoCredit }
	}
	s, answer := best.session, make(chan *wire.Offspring, 1)
	best.pending[d.Number] = answer
	return worker, func(ctx context.Context) (*membranes.Offspring, error) {
		s.send(&wire.Note{Body: &wire.Note_Division{Division: encodeDivision(d)}})
		select {
		case m := <-answer:
			return c.accept(ctx, best, s, d, decodeOffspring(m))
		case <-s.ctx.Done():
			return nil, context.Cause(s.ctx)
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
}

func (c *Coordinator) accept(ctx context.Context, from *link, s *session, d *membranes.Division, o *membranes.Offspring) (*membranes.Offspring, error) {
	began, verdict := time.Now(), make(chan error, 1)
	go func() { verdict <- c.checker.check(ctx, d, o) }() // on a large graph, even one set takes a while
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case err := <-verdict:
		if errors.Is(err, errFalseResult) {
			s.abort(err)
		}
		if err != nil {
			return nil, err
		}
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	// This is an exponential moving average, because the first offspring of a run carry the most candidates.
	c.checking += (2*time.Since(began) - c.checking) / 4
	from.grown++
	return o, nil
}
