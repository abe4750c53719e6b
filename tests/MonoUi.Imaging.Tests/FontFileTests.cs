using System.Buffers.Binary;
using System.Text;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Imaging.Fonts;
using MonoUi.Text;
using static MonoUi.Imaging.Tests.FontBuilder;

namespace MonoUi.Imaging.Tests;

public sealed class FontFileTests
{
    private const string Folder = "/usr/share/fonts/truetype/dejavu";

    private static string Sans => Prerequisite.SystemPath($"{Folder}/DejaVuSans.ttf");

    [Fact]
    public void Every_DejaVu_face_loads_and_stands_on_the_baseline() =>
        Assert.All(Directory.GetFiles(Path.GetDirectoryName(Sans)!, "*.ttf"), path =>
        {
            var font = FontFile.Load(path, 16);
            Assert.Equal(12, font.CapHeight);
            Assert.Empty(font.Warnings);
            Assert.All("HOxÅ0", letter =>
                Assert.Equal(font.Ascent - 1, Array.FindLastIndex(Rows($"{letter}", font), row => row.Contains('#'))));
        });

    // The widths are those of the font's hmtx table: 1540, 1260 and 651 of 2048 units.
    [Fact]
    public void Advances_and_line_metrics_are_the_fonts_own_in_whole_dots()
    {
        var font = FontFile.Load(Sans, 20);

        Assert.Equal(("DejaVu Sans", 19, 5), (font.Name, font.Ascent, font.Descent));
        Assert.Equal((15, 12, 6), (font.Measure("H"), font.Measure("e"), font.Measure(" ")));
    }

    [Theory]
    [InlineData(7)]
    [InlineData(9)]
    [InlineData(10)]
    [InlineData(13)]
    public void No_stroke_drops_out_at_small_sizes(int size)
    {
        var font = FontFile.Load(Sans, size);

        Assert.All("CEHLMNOSTUVWXZcelmnorsuvwxz0123457/(-_", letter => Assert.True(
            CountPieces(Rows($"{letter}", font)) == 1, $"{letter}:\n{string.Join('\n', Rows($"{letter}", font))}"));
    }

    [Fact]
    public void Stems_that_were_designed_alike_are_equally_wide_at_every_size()
    {
        foreach (var size in new[] { 11, 14, 16, 17, 22, 29 })
        {
            var font = FontFile.Load(Sans, size);
            var middle = Rows("H b d h i l m n o p u 0", font)[font.Ascent - (font.CapHeight / 3)];

            Assert.Single(middle.Split('.', StringSplitOptions.RemoveEmptyEntries).Distinct());
        }
    }

    [Fact]
    public void Pairs_are_kerned_but_digits_keep_their_columns()
    {
        var font = FontFile.Load(Sans, 32);

        Assert.True(font.Measure("To") <= font.Measure("T") + font.Measure("o") - 4);
        Assert.Equal(font.Measure("f") + font.Measure("i"), font.Measure("fi"));
        Assert.Equal(font.Measure("000000"), font.Measure("171141"));
    }

    [Fact]
    public void A_gray_canvas_gets_four_shades_with_the_true_amount_of_ink()
    {
        // At 256 dots the mono glyph is near enough exact.
        var exact = string.Concat(Rows("S", FontFile.Load(Sans, 256))).Count(dot => dot == '#') / 64.0;
        var smoothed = string.Concat(Rows("S", FontFile.Load(Sans, 32), BitDepth.Gray));

        Assert.Equal(4, smoothed.Distinct().Count());
        Assert.InRange(smoothed.Sum(dot => ".-+#".IndexOf(dot)) / 3.0, exact * 0.94, exact * 1.06);
    }

    [Fact]
    public void A_right_to_left_label_joins_its_letters_and_keeps_Latin_text_in_order()
    {
        var font = FontFile.Load(Sans, 16);

        var label = Rows("\u0633\u0644\u0645 USB 25", font);

        var latin = Rows("USB 25 ", font);
        Assert.Equal(latin, label.Select(row => row[..latin[0].Length]));
        Assert.Equal(1, CountPieces([.. label.Select(row => row[latin[0].Length..])]));
        Assert.Equal(3, CountPieces(Rows("\u0633\u200C\u0644\u200C\u0645", font)));
    }

    [Theory]
    [InlineData("\u0639\u200D", 0xFECB)]
    [InlineData("\u200D\u0639\u200D", 0xFECC)]
    [InlineData("\u200D\u0644\u0627", 0xFEFC)]
    public void Shaping_gives_the_joined_forms_that_a_font_need_not_list(string letters, int form)
    {
        var face = OutlineFace.Load(File.ReadAllBytes(Sans), fileName: null);

        var (listed, shaped) = (face.Trace(new Rune(form))!, face.TraceShaped(letters)!);

        Assert.InRange((listed.Min - shaped.Min).Length() + (listed.Max - shaped.Max).Length(), 0, 0.002);
        Assert.Equal(listed.Advance, shaped.Advance, tolerance: 0.001);
    }

    [Fact]
    public void A_steady_repaint_allocates_nothing()
    {
        var (font, canvas) = (FontFile.Load(Sans), new Canvas(new Bitmap(240, 64, BitDepth.Gray)));

        Assert.Equal(0, Allocations.Of(() => canvas.DrawText("To 21° \u0633\u0644\u0645 \u4E00", 0, 0, font, Brush.On), runs: 5));
    }

    [Theory]
    [InlineData(BitDepth.Mono)]
    [InlineData(BitDepth.Gray)]
    public void A_baked_subset_draws_the_same_with_the_core_alone(BitDepth depth)
    {
        var (font, baked) = (FontFile.Load(Sans, 14), new MemoryStream());

        font.Subset("0123456789.° \u0645\u0644\u0633").SaveBdf(baked, depth);

        baked.Position = 0;
        var loaded = Assert.IsType<BitmapFont>(FontFile.Load(baked));
        Assert.Equal(Rows("21.5° \u0633\u0644\u0645", font, depth), Rows("21.5° \u0633\u0644\u0645", loaded, depth));
    }

    [Fact]
    public void A_WOFF_file_draws_as_its_TTF_does()
    {
        var ttf = File.ReadAllBytes(Sans);

        Assert.Equal(Rows("Äg", FontFile.Load(Sans)), Rows("Äg", FontFile.Load(new MemoryStream(ToWoff(ttf)))));
        AssertRefused(ToWoff(ttf, claimedLength: 60 << 20), "over the limit of 64 MiB");
    }

    [Fact]
    public void A_WOFF2_file_draws_as_its_TTF_does_and_its_packed_glyphs_are_rebuilt()
    {
        var ttf = File.ReadAllBytes(Sans);

        Assert.Equal(Rows("Äg", FontFile.Load(Sans)), Rows("Äg", FontFile.Load(new MemoryStream(ToWoff2(ttf)))));
        var squares = FontFile.Load(new MemoryStream(ToWoff2(ttf, PackedGlyphs(ttf, part: 0))), 16);
        Assert.Equal(Enumerable.Repeat("########", 8), Rows("A", squares).Select(row => row.Trim('.')).Where(row => row != ""));
    }

    [Fact]
    public void A_WOFF2_file_gets_the_checks_of_a_TTF()
    {
        var ttf = File.ReadAllBytes(Sans);

        AssertRefused(ToWoff2(ttf, PackedGlyphs(ttf, part: 1)), "built from itself");
        AssertRefused(ToWoff2(ToOtf(ttf, CallOfSubroutine)), "built from itself");
        AssertRefused(ToWoff2(ttf)[..5000], "cut short");
    }

    [Fact]
    public void A_mutated_WOFF2_file_draws_or_is_refused()
    {
        var (ttf, random) = (File.ReadAllBytes(Prerequisite.SystemPath($"{Folder}/DejaVuSansMono.ttf")), new Random(2));
        for (var round = 0; round < 60; round++)
        {
            // Half of the rounds damage the directory, and half the glyphs under the compression.
            var glyphs = PackedGlyphs(ttf, part: 0);
            random.NextBytes(glyphs.AsSpan(random.Next(round % 4 == 1 ? 40 : glyphs.Length - 2), 2 * (round % 2)));
            var file = ToWoff2(ttf, glyphs);
            random.NextBytes(file.AsSpan(random.Next(200), 1 - (round % 2)));

            var error = Record.Exception(() => Rows("Äg", FontFile.Load(new MemoryStream(file))));

            Assert.True(error is null or InvalidInputException, $"Round {round}: {error}");
        }
    }

    [Fact]
    public void A_glyph_that_is_built_from_itself_is_refused()
    {
        var file = File.ReadAllBytes(Sans);
        var tables = TablesOf(file).ToDictionary(table => table.Tag, table => table.Offset);
        var composite = Enumerable.Range(0, 1000)
            .First(glyph => StartOf(glyph) != StartOf(glyph + 1) && file[StartOf(glyph)] == 0xFF);

        BinaryPrimitives.WriteUInt16BigEndian(file.AsSpan(StartOf(composite) + 12), (ushort)composite);

        AssertRefused(file, "built from itself");

        int StartOf(int glyph) => tables["glyf"] + BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(tables["loca"] + (4 * glyph)));
    }

    // A square of 1024 units, which at 16 dots an em of 2048 units is 8 dots a side.
    [Fact]
    public void An_OTF_glyph_is_drawn_through_its_subroutine()
    {
        var font = FontFile.Load(new MemoryStream(ToOtf(File.ReadAllBytes(Sans), Square)), 16);

        Assert.Equal(Enumerable.Repeat("########", 8), Rows("H", font).Select(row => row.Trim('.')).Where(row => row.Length > 0));
    }

    [Fact]
    public void An_OTF_subroutine_that_calls_itself_is_refused() =>
        AssertRefused(ToOtf(File.ReadAllBytes(Sans), CallOfSubroutine), "built from itself");

    [Theory]
    [InlineData("GSUB", 5)]
    [InlineData("GPOS", 7)]
    public void A_layout_rule_that_invokes_itself_is_left_out_with_a_warning(string tag, int contextType)
    {
        // A header, two empty lists, and one lookup with one rule in format 3, whose action is lookup 0 at the same glyph.
        int[] table = [1, 0, 10, 10, 12, 0, 1, 4, contextType, 0, 1, 8, 3, 1, 1, 12, 0, 0, 1, 1, 43];

        var font = FontFile.Load(new MemoryStream(WithTables(File.ReadAllBytes(Sans), (tag, Words(table)))));

        Assert.Contains("layout rules", Assert.Single(font.Warnings));
        Assert.Equal(Rows("H", FontFile.Load(Sans)), Rows("H", font));
    }

    [Fact]
    public void A_font_of_bitmaps_in_an_OpenType_wrapper_is_refused() =>
        AssertRefused(WithTables(File.ReadAllBytes(Sans), ("glyf", [])), "has no outlines");

    [Fact]
    public void An_OTF_font_with_a_mutated_outline_table_draws_or_is_refused()
    {
        var ttf = File.ReadAllBytes(Prerequisite.SystemPath($"{Folder}/DejaVuSansMono.ttf"));
        var (original, random) = (ToOtf(ttf, Square), new Random(2));
        var start = TablesOf(original).First(table => table.Tag == "CFF ").Offset;
        for (var round = 0; round < 60; round++)
        {
            var file = original.ToArray();
            random.NextBytes(file.AsSpan(start + random.Next(70), 1));

            var error = Record.Exception(() => Rows("H", FontFile.Load(new MemoryStream(file))));

            Assert.True(error is null or InvalidInputException, $"Round {round}: {error}");
        }
    }

    [Fact]
    public void A_file_that_is_cut_short_or_has_a_mutated_directory_draws_or_is_refused()
    {
        var (original, random) = (File.ReadAllBytes(Prerequisite.SystemPath($"{Folder}/DejaVuSansMono.ttf")), new Random(1));
        AssertRefused(original[..5000], "damaged");
        for (var round = 0; round < 60; round++)
        {
            var file = original.ToArray();
            random.NextBytes(file.AsSpan(random.Next(300), 2));

            var error = Record.Exception(() => Rows("Äg", FontFile.Load(new MemoryStream(file))));

            Assert.True(error is null or InvalidInputException, $"Round {round}: {error}");
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(double.NaN)]
    public void An_impossible_size_is_refused(double size) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => FontFile.Load(Stream.Null, size));

    private static void AssertRefused(byte[] file, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => FontFile.Load(new MemoryStream(file))).Message);

    private static string[] Rows(string text, Font font, BitDepth depth = BitDepth.Mono)
    {
        var bitmap = new Bitmap(font.Measure(text), font.LineHeight, depth);
        new Canvas(bitmap).DrawText(text, 0, 0, font, Brush.On);
        return bitmap.ToTextArt().Split('\n');
    }

    // Dots that touch at a side or a corner are one piece.
    private static int CountPieces(string[] rows)
    {
        var dots = rows
            .SelectMany((row, y) => row.Index().Where(dot => dot.Item == '#').Select(dot => (X: dot.Index, Y: y)))
            .ToHashSet();
        var pieces = 0;
        for (; dots.Count > 0; pieces++)
        {
            Remove(dots.First());
        }

        return pieces;

        void Remove((int X, int Y) dot)
        {
            for (var neighbour = dots.Remove(dot) ? 0 : 9; neighbour < 9; neighbour++)
            {
                Remove((dot.X + (neighbour % 3) - 1, dot.Y + (neighbour / 3) - 1));
            }
        }
    }
}
