package detect

import (
	"errors"
	"slices"
	"strings"

	"github.com/cndp-actors/cndp-actors/internal/input/textfile"
)

const (
	scipyLine         = `python -c "import sys, numpy, scipy.io as io, scipy.sparse as sp; io.mmwrite('graph.mtx', `
	sparseNumPyAdvice = "this is a NumPy archive; if it holds SciPy's sparse adjacency matrix, convert it with: " + scipyLine + `sp.load_npz(sys.argv[1]))" FILE`
	denseNumPyAdvice  = "this is a NumPy archive; if its first array is a square adjacency matrix, convert it with: " + scipyLine + `sp.coo_matrix([*numpy.load(sys.argv[1]).values()][0]))" FILE`
	pickleAdvice      = "this is a Python pickle, which can run code when it is opened; if you trust it and it holds a NetworkX graph, convert it with: " +
		`python -c "import sys, json, pickle, networkx as nx; json.dump(nx.node_link_data(pickle.load(open(sys.argv[1], 'rb'))), open('graph.json', 'w'), default=str)" FILE`
	toGeoJSON = "convert its layer of lines with GDAL's: ogr2ogr -f GeoJSON lines.geojson FILE"
)

// binaryFiles lists, by how they start, the files that users may bring and that are not read.
var binaryFiles = []struct{ start, advice string }{
	{"MATLAB 5.0 MAT", "this is a MATLAB file; a MATPOWER case needs savecase('case.m', loadcase('FILE')), and an adjacency matrix called A converts with: " +
		scipyLine + `sp.coo_matrix(io.loadmat(sys.argv[1])['A']))" FILE`},
	{"MATLAB 7.3 MAT", "this is a MATLAB 7.3 file; in MATLAB, an adjacency matrix called A converts with: " +
		`load('FILE'); [i, j] = find(A); f = fopen('graph.mtx', 'w'); fprintf(f, '%%%%MatrixMarket matrix coordinate pattern general\n%d %d %d\n', size(A), numel(i)); fprintf(f, '%d %d\n', [i j]'); fclose(f);`},
	{"\x93NUMPY", "this is a NumPy array; if it is a square adjacency matrix, convert it with: " + scipyLine + `sp.coo_matrix(numpy.load(sys.argv[1])))" FILE`},
	{"PAR1\x15", `this is a Parquet file; convert it with: python -c "import sys, pandas; pandas.read_parquet(sys.argv[1]).to_csv('table.csv')" FILE`},
	{"ARROW1\x00", `this is a Feather or Arrow file; convert it with: python -c "import sys, pandas; pandas.read_feather(sys.argv[1]).to_csv('table.csv')" FILE`},
	{"\xd0\xcf\x11\xe0", "this is an old or password-protected Excel workbook; save it as xlsx or CSV, or convert it with LibreOffice's: soffice --headless --convert-to xlsx FILE"},
	{"\x00\x00\x27\x0a", "this is a shapefile; " + toGeoJSON},
	{"SQLite format 3\x00", "this is a GeoPackage or another SQLite database; " + toGeoJSON + " LAYER"},
	{"\x89HDF\r\n", "this is an HDF5 file; export its edges as CSV"},
	{"7z\xbc\xaf\x27\x1c", "this is a 7-Zip archive; unpack it and name the file inside"},
	{"Rar!\x1a\x07", "this is a RAR archive; unpack it and name the file inside"},
}

// refuseBinary names a file that is not text, and says how to convert it.
func refuseBinary(data string) error {
	for _, f := range binaryFiles {
		if strings.HasPrefix(data, f.start) {
			return errors.New(f.advice)
		}
	}
	switch {
	case isPickle(data):
		return errors.New(pickleAdvice)
	case len(data) > 262 && data[257:262] == "ustar" && strings.Contains(data[:257], "\x00"):
		return errors.New("this is a tar archive; unpack it and name the file inside")
	}
	return nil
}

func refuseNumPyArchive(members []textfile.Member) error {
	if slices.ContainsFunc(members, func(m textfile.Member) bool { return m.Path() == "shape.npy" }) {
		return errors.New(sparseNumPyAdvice)
	}
	return errors.New(denseNumPyAdvice)
}

// isPickle knows protocols 2 to 5 by their mark, and the older ones by how they start an object.
func isPickle(data string) bool {
	return len(data) > 2 && data[0] == 0x80 && data[1] >= 2 && data[1] <= 5 ||
		strings.HasPrefix(data, "ccopy_reg\n") || strings.HasPrefix(data, "(dp0\n") || strings.HasPrefix(data, "(lp0\n")
}
