package refine

import (
	"fmt"
	"slices"
	"os"
	"strconv"
)

// K reads a knob.
func K(name string, d float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv("K"+name), 64); err == nil {
		return v
	}
	return d
}

var (
	kPrune = K("prune", 1)
	kSearch = uint64(K("search", 64))
	kSlack = float32(K("slack", 0.05))
	kApproach = K("approach", 0.7)
	kNew       = uint64(K("new", 31))
	kReach     = int(K("reach", 150))
	kStiff     = K("stiff", 0.3)
	kStiffPow  = K("stiffpow", 0.5)
	kStep      = K("step", 0.05)
	kGain      = K("gain", 0.2)
	kRegroup   = K("regroup", 2)
	kRampPow   = K("ramppow", 1)
	kSway      = K("sway", 0.1)
	kCold      = K("cold", 0.08)
	kQuench    = K("quench", 0.15)
	kFloor     = K("floor", 0.01)
	kRemove    = uint64(K("remove", 2))
	kFirst     = K("first", 0.7)
	kTwinSize  = int32(K("twinsize", 48))
	kTwinShare = K("twinshare", 0.7)
)

var kDebug, lastDebug = K("debug", 0), -1

func (r *Refiner) debug(done, price, target float64) {
	if kDebug > 0 && int(done*20) != lastDebug {
		lastDebug = int(done * 20)
		var big int32
		for _, g := range r.groups { big = max(big, g.size) }
		var ss []int32
		for _, g := range r.groups { ss = append(ss, -g.size) }
		slices.Sort(ss)
		println(fmt.Sprint(ss[:6]),strconv.FormatFloat(done,'f',2,64), "price", int(price), "T", int(r.temperature), "target", int(target), "cost", r.at.Cost, "pairs", r.at.Pairs, "big", big, "moves", r.moves)
	}
}
