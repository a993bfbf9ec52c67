package order

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"runtime"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/cndp-actors/cndp-actors/actors"
	"github.com/cndp-actors/cndp-actors/evaluator"
	"github.com/cndp-actors/cndp-actors/internal/run/result"
	search "github.com/cndp-actors/cndp-actors/membranes/order"
)

// Each set of the front takes a few passes over the graph, so a large graph gets fewer.
const (
	fewestSets, mostSets = 24, 256
	loadingWork          = 20_000_000 // nodes and edges, over all sets
	urgentSets           = 8          // are loaded even if time is up
	loadingShare         = 0.15       // of the time that is left, after which no more are loaded
)

// The time from the end of the search to the end of the process, on two slow cores.
const (
	savingTime     = 100 * time.Millisecond
	savingTimeEach = time.Microsecond // for each node and edge
)

// Offered returns why a run can have no order, or nil.
func Offered(run *result.Run) error {
	if run.Problem.Question().Hops > 0 {
		return search.ErrHops
	}
	return nil
}

// Sets reads the sets of a run that a search starts from. It reads fewer if the context ends, or its deadline is near.
func Sets(ctx context.Context, run *result.Run) (front evaluator.Front, err error) {
	g := run.Problem.Graph()
	chosen := sample(run.Points, max(fewestSets, min(mostSets, loadingWork/(g.Nodes()+g.Edges()))))
	if deadline, ok := ctx.Deadline(); ok {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(loadingShare*float64(time.Until(deadline))))
		defer cancel()
	}
	loaded := make(evaluator.Front, len(chosen))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for turn, i := range coarseToFine(len(chosen)) {
		group.Go(func() (err error) {
			if turn < urgentSets || ctx.Err() == nil {
				loaded[i], err = run.Unchecked(chosen[i])
			}
			return err
		})
	}
	err = group.Wait()
	for _, s := range loaded {
		if s.Removed != nil {
			front = append(front, s)
		}
	}
	return front, err
}

// coarseToFine returns the numbers from 0 to n-1, so that each start of the list is spread over
// them all. The last is first, since it is the aim of a run for one budget or limit.
func coarseToFine(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	slices.SortFunc(all, func(a, b int) int { return cmp.Compare(bits.Reverse(uint(n-1-a)), bits.Reverse(uint(n-1-b))) })
	return all
}

// sample returns about so many indices of a front, spread over the fall of its pairs:
// half by the square root, which follows the largest component, and half by the logarithm.
func sample(front []evaluator.Point, count int) (chosen []int) {
	first, last := float64(front[0].Pairs), float64(front[len(front)-1].Pairs)
	fall := func(scale func(float64) float64, pairs int64) float64 {
		return (scale(first) - scale(float64(pairs))) / (scale(first) - scale(last))
	}
	due := 0.0
	for i, at := range front {
		if len(front) <= count || i == len(front)-1 {
			chosen = append(chosen, i)
		} else if position := (fall(math.Sqrt, at.Pairs) + fall(math.Log1p, at.Pairs)) / 2; position >= due {
			chosen, due = append(chosen, i), position+1/float64(count)
		}
	}
	return chosen
}

// SavingTime returns about how long it takes to check, save and print an order.
func SavingTime(p *evaluator.Problem) time.Duration {
	return savingTime + savingTimeEach*time.Duration(p.Graph().Nodes()+p.Graph().Edges())
}

// Find searches as [actors.Order] does. It returns the order up to its last step that gains anything.
func Find(ctx context.Context, p *evaluator.Problem, front evaluator.Front, seed uint64) (*Curve, error) {
	order, err := actors.Order(ctx, p, front, seed)
	if err != nil {
		return nil, err
	}
	curve, err := Trace(p, order)
	if all, _ := removable(p); err == nil && len(order) != len(all) {
		err = errors.New("it is incomplete")
	}
	if err != nil {
		return nil, fmt.Errorf("the search's order is wrong and was not saved, which is a bug in cndp-actors: %w", err)
	}
	return curve.trim(), nil
}
