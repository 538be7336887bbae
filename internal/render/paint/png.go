package paint

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"math"
	"slices"
)

// Image returns the figure as pixels, at so many to the point.
func (f *Figure) Image(scale float64) *image.RGBA {
	var r Raster
	r.Reset(max(1, int(math.Round(f.Width*scale))), max(1, int(math.Round(f.Height*scale))), scale, f.Background)
	f.Draw(&r)
	return r.Image
}

// WritePNG writes the figure with its resolution recorded, so that it prints at its size.
func (f *Figure) WritePNG(w io.Writer, dpi float64) error {
	const mostPixels = 200e6
	if pixels := f.Width * f.Height * dpi * dpi / 72 / 72; pixels > mostPixels {
		return fmt.Errorf("at %g dpi the picture would pass the limit of 200 million pixels", dpi)
	}
	var encoded bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&encoded, f.Image(dpi/72)); err != nil {
		return err
	}
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dpi/0.0254)))
	chunk := slices.Concat([]byte("pHYs"), perMetre, perMetre, []byte{1})
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk))
	const afterHeader = 33
	_, err := w.Write(slices.Concat(encoded.Bytes()[:afterHeader], []byte{0, 0, 0, 9}, chunk, encoded.Bytes()[afterHeader:]))
	return err
}
