package render

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"sync"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// mostMemory is what PDFium may take to draw one page, in bytes. A4 in colour at 600 dots an inch needs a third of it.
const mostMemory = 384 << 20

// CacheVariable names the environment variable that moves the cache.
const CacheVariable = "ALMANAC_CACHE"

// Cache returns the folder that keeps PDFium compiled for this machine, which saves some seconds a run; or "".
func Cache() string {
	if folder := os.Getenv(CacheVariable); folder != "" {
		return folder
	}
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	if _, err := os.Stat(filepath.Dir(folder)); err != nil { // a home folder is not ours to make
		return ""
	}
	return filepath.Join(folder, "almanac")
}

// SpareMemory has garbage collected before the heap has grown by much, unless the user has said when.
func SpareMemory() {
	const headroom = 30 // per cent
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(headroom)
	}
}

// engine compiles PDFium when it is first needed. The cache is only a saving, so any trouble with it is passed over.
var engine = sync.OnceValues(func() (pdfium.Pool, error) {
	const wasmPage = 64 << 10 // bytes
	SpareMemory()             // the heap is now mostly pictures and PDFium's memory, which cost nothing to collect
	defer debug.FreeOSMemory()
	config := wazero.NewRuntimeConfig().WithMemoryLimitPages(mostMemory / wasmPage).WithDebugInfoEnabled(false).
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling)
	if folder := Cache(); folder != "" {
		if cache, err := wazero.NewCompilationCacheWithDir(folder); err == nil {
			if pool, err := start(config.WithCompilationCache(cache)); err == nil {
				return pool, nil
			}
		}
	}
	return start(config)
})

func start(config wazero.RuntimeConfig) (pdfium.Pool, error) {
	const unlimited, mostCompilers = -1, 4
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), min(mostCompilers, runtime.GOMAXPROCS(0))),
		RuntimeConfig: config, MaxTotal: unlimited,
		FSConfig: wazero.NewFSConfig(), // no files, and so none of the machine's fonts
		Stdout:   io.Discard, Stderr: io.Discard,
	})
}
