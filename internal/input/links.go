package input

import "errors"

// checkUnitLinks refuses costs and protection for links, each of which costs 1.
func (in *Input) checkUnitLinks() error {
	if s := in.Spec; s.Weights != "" && s.Weights != unitCosts || s.CostAttribute != "" || s.Protect != "" {
		return errors.New("with -remove links, every link costs 1 and none is protected")
	}
	in.Spec.Weights, in.Costs = unitCosts, "1 for each link"
	return nil
}
