// Package atomicfile writes files whole or not at all: a failed or interrupted run leaves the previous file as it was.
//
// Every output goes through it, and it refuses to lose anything of the user's: one of the run's inputs, a file of
// another Kind than the one written, or anything in an archive's bag. To be covered by that:
//
//   - Read a user's file with textfile.ReadBytes, or name it to textfile.NoteInputs.
//   - Write with Write, or with one WriteAll for outputs that belong together, such as a book and its cover.
//   - Give a new kind of output a line in marks, or it will replace only an empty file. Any PDF is covered, and so is
//     an HTML page whose head has <meta name="generator" content="almanac">.
//   - Before long work, call Check and CheckKind, so that the refusal comes at once.
package atomicfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"almanac/internal/parallel"
)

// A File is a path and what to write there.
type File struct {
	Path  string
	Write func(io.Writer) error
}

// Bytes returns a function that writes data.
func Bytes(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// Write replaces the file at path with what write writes, making its folder if need be.
func Write(path string, write func(io.Writer) error) error { return WriteAll(File{path, write}) }

// WriteAll replaces no file until all of them are written.
func WriteAll(files ...File) error { return writeAll(files, inTurn, os.Rename) }

// WriteSideBySide is WriteAll for many files whose functions may run at once.
func WriteSideBySide(files ...File) error { return writeAll(files, parallel.Do, os.Rename) }

func inTurn(n int, task func(i int) error) error {
	for i := range n {
		if err := task(i); err != nil {
			return err
		}
	}
	return nil
}

// Create is WriteAll for files that must not exist yet. If one does, the error is fs.ErrExist.
func Create(files ...File) error {
	for _, file := range files {
		if _, err := os.Lstat(file.Path); err == nil {
			return failure(file.Path, fs.ErrExist)
		}
	}
	return writeAll(files, inTurn, func(draft, path string) error {
		// A link fails if the file has appeared meanwhile, but not every file system has links.
		if err := os.Link(draft, path); err == nil || errors.Is(err, fs.ErrExist) {
			return err
		}
		return os.Rename(draft, path)
	})
}

func writeAll(files []File, each func(n int, task func(i int) error) error, publish func(draft, path string) error) error {
	if err := prepare(files); err != nil {
		return err
	}
	written := make([]draft, len(files)) // none for a device or a pipe
	defer func() {
		for _, d := range written {
			d.discard()
		}
	}()
	if err := each(len(files), func(i int) error {
		f, d, err := open(files[i].Path)
		if written[i] = d; err != nil {
			return failure(files[i].Path, err)
		}
		// Waiting for the disk is worth it for one book, but not for each of fifty small tables.
		start, err := fill(f, files[i], d.path != "" && len(files) == 1)
		if err != nil {
			return err
		}
		return checkKind(files[i].Path, d.target, apparentKind(start, filepath.Base(files[i].Path)))
	}); err != nil {
		return err
	}
	drafts.Lock()
	defer drafts.Unlock()
	return each(len(files), func(i int) error {
		if d := written[i]; d.path != "" {
			if err := publish(d.path, d.target); err != nil {
				return failure(d.target, err)
			}
		}
		return nil
	})
}

// prepare checks the files' paths, and clears their folders of what killed runs left.
func prepare(files []File) error {
	var paths, folders []string
	for _, file := range files {
		paths, folders = append(paths, file.Path), append(folders, filepath.Dir(file.Path))
	}
	if err := Check(paths...); err != nil {
		return err
	}
	for _, folder := range slices.Compact(folders) {
		removeStaleDrafts(folder)
	}
	return nil
}

// open starts a draft for path. A device or a pipe cannot be replaced, so it is opened itself.
func open(path string) (*os.File, draft, error) {
	old, err := os.Stat(path)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		return f, draft{}, err
	}
	d := newDraft(resolved(path))
	f, err := create(d.path)
	if err != nil {
		d.discard()
		return nil, draft{}, err
	}
	if exists {
		_ = f.Chmod(old.Mode().Perm()) // not every file system has permissions
	}
	return f, d, nil
}

var buffers = sync.Pool{New: func() any { return bufio.NewWriterSize(nil, 64<<10) }}

// fill writes and closes f, and returns its first bytes. A fault of the content is returned as it is, and one of the disk names the file.
func fill(f *os.File, file File, durable bool) (start []byte, err error) {
	var first opening
	buffer := buffers.Get().(*bufio.Writer)
	defer buffers.Put(buffer)
	buffer.Reset(io.MultiWriter(f, &first))
	contentErr := file.Write(buffer)
	err = buffer.Flush()
	if err == nil && contentErr == nil && durable {
		err = f.Sync()
	}
	if closeErr := f.Close(); err == nil {
		err = closeErr
	}
	if err != nil {
		return nil, failure(file.Path, err)
	}
	return first, contentErr
}

// An opening keeps as much of what is written as can hold a mark.
type opening []byte

func (o *opening) Write(data []byte) (int, error) {
	*o = append(*o, data[:min(len(data), markWithin-len(*o))]...)
	return len(data), nil
}

// failure names the file that the user asked for, and not its draft.
func failure(path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
