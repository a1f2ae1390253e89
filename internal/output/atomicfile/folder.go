package atomicfile

import (
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"
)

// CreateFolder makes a folder that holds files, whose paths are relative to it. The folder appears
// at once, when all of it is on the disk. If it is already there, the error is fs.ErrExist.
func CreateFolder(path string, files ...File) error {
	const syncsAtOnce = 16 // a disk takes them in one stride
	if err := prepare([]File{{Path: path}}); err != nil {
		return err
	}
	d := newDraft(path)
	defer d.discard()
	var group errgroup.Group
	group.SetLimit(syncsAtOnce)
	for _, file := range files {
		group.Go(func() error {
			if !filepath.IsLocal(file.Path) {
				return failure(file.Path, fs.ErrInvalid)
			}
			final := filepath.Join(path, file.Path)
			f, err := create(filepath.Join(d.path, file.Path))
			if err != nil {
				return failure(final, err)
			}
			_, err = fill(f, File{final, file.Write}, true)
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	_ = filepath.WalkDir(d.path, func(folder string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			syncFolder(folder)
		}
		return err
	})

	drafts.Lock()
	defer drafts.Unlock()
	if err := os.Rename(d.path, path); err != nil {
		if _, statErr := os.Lstat(path); statErr == nil { // each system has its own error for this
			err = fs.ErrExist
		}
		return failure(path, err)
	}
	syncFolder(filepath.Dir(path))
	return nil
}

// syncFolder makes a folder's entries survive a loss of power, on the systems that allow it.
func syncFolder(path string) {
	if f, err := os.Open(path); err == nil {
		_ = f.Sync()
		_ = f.Close()
	}
}
