const uint8_t up[] = { 4, 2, 255, 2, 4, 0, 0, 0 };
const uint8_t down[] = { 32, 64, 255, 64, 32, 0, 0, 0 };
const uint8_t DotBitmaps[] = { 0xF0 };
const GFXglyph DotGlyphs[] = { { 0, 2, 2, 3, 0, -1 } };
const GFXfont Dot = { (uint8_t *)DotBitmaps, (GFXglyph *)DotGlyphs, 0x61, 0x61, 4 };
