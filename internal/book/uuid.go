package book

import "fmt"

// UUID returns the UUID of version 8 (RFC 9562) that a hash of at least 16 bytes gives.
func UUID(hash []byte) string {
	id := [16]byte(hash)
	id[6], id[8] = id[6]&0x0f|0x80, id[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", id[:4], id[4:6], id[6:8], id[8:10], id[10:])
}
