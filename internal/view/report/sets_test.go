package report

import (
	"slices"
	"testing"

	"github.com/cndp-actors/cndp-actors/evaluator"
)

func TestThePageListsTheNodesOfTheCheapestSets(t *testing.T) {
	front := evaluator.Front{
		{Removed: evaluator.NewSet(100)}, {Removed: evaluator.NewSet(100, 70, 71)},
		{Removed: evaluator.NewSet(100, 1, 2, 3, 80)}, {Removed: evaluator.NewSet(100, 2, 3, 4, 5, 80)},
		{Removed: evaluator.NewSet(100, 1, 3, 4, 6, 7, 80)},
	}
	if got, want := slices.Collect(chooseListed(front, 0, 100, 4).All()), []evaluator.Node{3, 70, 71, 80}; !slices.Equal(got, want) {
		t.Errorf("the page lists %v, want %v", got, want)
	}
	front = slices.Insert(front, 2, evaluator.Solution{Removed: evaluator.NewSet(100, 90, 91)})
	if got, want := slices.Collect(chooseListed(front, 2, 100, 4).All()), []evaluator.Node{70, 71, 90, 91}; !slices.Equal(got, want) {
		t.Errorf("opening on the third set, the page lists %v, want %v", got, want)
	}
}
