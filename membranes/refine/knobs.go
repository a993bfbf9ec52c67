package refine

import (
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
	kNew       = uint64(K("new", 31))
	kReach     = int(K("reach", 100))
	kStiff     = K("stiff", 0.3)
	kStiffPow  = K("stiffpow", 0.5)
	kStep      = K("step", 0.05)
	kGain      = K("gain", 0.2)
	kRegroup   = int64(K("regroup", 16))
	kRampPow   = K("ramppow", 2)
	kSway      = K("sway", 0.1)
	kCold      = K("cold", 0.04)
	kQuench    = K("quench", 0.1)
	kFloor     = K("floor", 0.01)
	kRemove    = uint64(K("remove", 64))
	kFirst     = K("first", 0.7)
	kTwinSize  = int32(K("twinsize", 48))
	kTwinShare = K("twinshare", 0.7)
)
