package membranes

import (
	"fmt"

	"github.com/cndp-actors/cndp-actors/config"
	"github.com/cndp-actors/cndp-actors/evaluator"
)

// Direct returns the front of an algorithm that needs no population.
func Direct(_ *evaluator.Problem, cfg config.Config, _ func(done float64) bool) (evaluator.Front, error) {
	return nil, fmt.Errorf("the algorithm %s is not available", cfg.Algorithm)
}
