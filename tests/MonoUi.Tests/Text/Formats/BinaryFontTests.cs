using System.Text;
using MonoUi.Diagnostics;
using MonoUi.Graphics;
using MonoUi.Text;
using static MonoUi.Tests.Text.Formats.SampleFiles;
using static MonoUi.Tests.Text.TestFonts;

namespace MonoUi.Tests.Text.Formats;

public sealed class BinaryFontTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(2, 0)]
    [InlineData(2, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 2)]
    public void PCF_reads_alike_in_every_bit_and_byte_order(int paddingLog2, int unitLog2)
    {
        for (var orders = 0; orders < 4; orders++)
        {
            var font = Load(Pcf(orders % 2 == 0, orders < 2, paddingLog2, unitLog2));

            var glyph = Assert.Single(font.Glyphs);
            Assert.Equal((WideArt, 1, 1, 13), (font.ArtOf('A'), glyph.Left, glyph.Top, glyph.Advance));
            Assert.Equal((5, 2), (font.Ascent, font.Descent));
        }
    }

    [Fact]
    public void PSF1_follows_its_table_and_takes_the_baseline_from_the_H()
    {
        var font = Load(Gzip(Psf1(hasTable: true)));

        Assert.Equal("HН", string.Concat(font.Characters));
        Assert.Equal(("......../####...#/........", 2, 1), (font.ArtOf('Н'), font.Ascent, font.Descent));
    }

    [Fact]
    public void PSF1_without_a_table_is_code_page_437() =>
        Assert.Equal("......../####...#/........", Load(Psf1(hasTable: false)).ArtOf('ü'));

    [Fact]
    public void PSF2_has_any_width_and_a_UTF8_table()
    {
        var font = Load(Psf2());

        Assert.Equal(" €\U0001F600", string.Concat(font.Characters));
        Assert.Equal((WideArt, 11), (font.ArtOf(0x1F600), font.Measure("€")));
    }

    [Fact]
    public void A_gzip_bomb_is_refused_at_the_limit()
    {
        var member = Gzip(new byte[1 << 20]);
        byte[] bomb = [.. Enumerable.Repeat(member, 65).SelectMany(bytes => bytes)];

        Assert.Contains("limit of 64 MiB", Assert.Throws<InvalidInputException>(() => Load(bomb)).Message);
    }

    [Fact]
    public void A_small_file_cannot_claim_a_great_deal_of_memory()
    {
        var glyphs = string.Join('\n', Enumerable.Repeat(BdfGlyph("big", "99", "1000 1000 0 0", ""), 100));

        Assert.Contains("far more dots", Assert.Throws<InvalidInputException>(() => Load(Bdf(glyphs))).Message);
    }

    [Fact]
    public void An_outline_font_is_sent_to_the_right_loader() =>
        Assert.Contains("FontFile", Assert.Throws<InvalidInputException>(() => Load("OTTO")).Message);

    [Theory]
    [InlineData("bdf")]
    [InlineData("pcf")]
    [InlineData("psf1")]
    [InlineData("psf2")]
    [InlineData("gzip")]
    [InlineData("gfx")]
    [InlineData("u8g2")]
    [InlineData("u8x8 tiles")]
    public void A_mutated_file_draws_or_is_refused_in_one_line_with_little_memory(string format)
    {
        var original = format switch
        {
            "bdf" => Encoding.UTF8.GetBytes(Bdf("", "CHARSET_REGISTRY \"ISO8859\"\nCHARSET_ENCODING \"2\"")),
            "gfx" => Encoding.UTF8.GetBytes(Gfx),
            "u8g2" => Encoding.UTF8.GetBytes(U8g2()),
            "u8x8 tiles" => Encoding.UTF8.GetBytes(FontArrayTests.Tiles),
            "pcf" => Pcf(),
            "psf1" => Psf1(hasTable: true),
            "psf2" => Psf2(),
            _ => Gzip(Pcf()),
        };
        var (random, canvas, refused) = (new Random(format.Length), new Canvas(new Bitmap(32, 16)), 0);
        for (var round = 0; round < 1000; round++)
        {
            var (file, before) = (Mutate(original, random), GC.GetAllocatedBytesForCurrentThread());
            try
            {
                canvas.DrawText("aA€b\u0301H?", 0, 0, Load(file), Brush.On);
            }
            catch (InvalidInputException error)
            {
                Assert.DoesNotContain('\n', error.Message);
                refused++;
            }

            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
        }

        Assert.InRange(refused, 1, 999);
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        var file = original.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && file.Count > 0; edits--)
        {
            var place = random.Next(file.Count);
            switch (random.Next(8))
            {
                case 0:
                    file.RemoveRange(place, random.Next(file.Count - place + 1));
                    break;
                case 1:
                    file.InsertRange(place, Enumerable.Repeat(file[place], random.Next(12)));
                    break;
                case 2 or 3 or 4:
                    file[place] = random.GetItems<byte>([0, 0x7F, 0x80, 0xFF, (byte)'-', (byte)'9', (byte)' ', (byte)'\n'], 1)[0];
                    break;
                default:
                    file[place] = (byte)random.Next(256);
                    break;
            }
        }

        return [.. file];
    }
}
