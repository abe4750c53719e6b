using System.Text;
using MonoUi.Cells;

namespace MonoUi.Controllers.Tests.Characters;

public sealed class RomMapTests
{
    [Theory]
    [InlineData("a00", 0xDF, true)]
    [InlineData("a02", 0xB0, false)]
    public void Degrees_and_umlauts_come_from_the_ROM_that_has_them_and_else_from_CGRAM(string rom, byte degree, bool usesCgram)
    {
        var rig = new CellRig($"hd44780 rom={rom}");

        rig.Show("21°C äöü Ä|");

        var codes = rig.Lcd.ReadCodes()[0];
        Assert.Equal("21°C äöü Ä|", rig.Row());
        Assert.Equal(degree, codes[2]);
        Assert.Equal(usesCgram, codes[9] < 8);
        Assert.Empty(rig.Substitutions);
    }

    [Fact]
    public void The_Cyrillic_ROM_shows_all_of_Russian_at_once_with_one_slot()
    {
        string[] rows = ["АБВГДЕЁЖЗИЙКЛМНОПРСТ", "УФХЦЧШЩЪЫЬЭЮЯ", "абвгдеёжзийклмнопрст", "уфхцчшщъыьэюя Pump"];
        var rig = new CellRig("hd44780 rom=cyrillic");

        rig.Show(rows);

        // The codes are those of LiquidCrystalRus and of Marlin. Both send b for the soft sign, which here has slot 0.
        var codes = rig.Lcd.ReadCodes().Select(Convert.ToHexString).ToList();
        Assert.Equal("41A042A1E045A2A3A4A5A64BA74D484FA8504354" + "A9AA58E1ABACE2ADAE00AFB0B1", codes[0] + codes[1][..26]);
        Assert.Equal("61B2B3B4E365B5B6B7B8B9BABBBCBD6FBE7063BF" + "79E478E5C0C1E6C2C3C4C5C6C7", codes[2] + codes[3][..26]);
        Assert.Equal(rows, Enumerable.Range(0, 4).Select(rig.Row));
        Assert.Empty(rig.Substitutions);
    }

    [Fact]
    public void The_ASCII_that_the_Cyrillic_ROM_lacks_takes_slots_and_else_shows_plainer()
    {
        var rig = new CellRig("hd44780 rom=cyrillic");

        rig.Show("{|}~\\°");
        Assert.Equal("{|}~\\°", rig.Row());

        rig.Show("ąćęłńśźż{|}~\\");
        Assert.Equal("ąćęłńśźż(!)-/", rig.Row());
    }

    [Fact]
    public void A_backslash_never_shows_as_yen_nor_a_tilde_as_an_arrow()
    {
        var rig = new CellRig("hd44780");

        rig.Show("\\~¥→");

        Assert.Equal("\\~¥→", rig.Row());
        Assert.Equal([0x5C, 0x7E], rig.Lcd.ReadCodes()[0][2..4]);
    }

    [Theory]
    [InlineData("hd44780 size=1x1", 0x10, 0xFF, 175)]
    [InlineData("hd44780 size=1x1 rom=a02", 0x10, 0xFF, 235)]
    [InlineData("hd44780 size=1x1 rom=cyrillic", 0x10, 0xFF, 146)]
    [InlineData("t6963c mode=text size=6x8", 0x00, 0x7F, 127)]
    public void What_the_driver_takes_from_the_ROM_reads_back_as_that_character_or_its_twin(
        string setup, int firstCode, int lastCode, int codeCount)
    {
        const string Twins = "AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ\u212A MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ aа cс eе iі jј "
            + "oоο pр sѕ xх yу ËЁ ëё ÏЇ ïї ΓГ ΠП ΦФØ φø βß μµ Ω\u2126 Å\u212B Σ∑ ·･・∙⋅ °ﾟ˚ -‐‑−– ▶► ◀◄";
        var (rig, codes) = (new CellRig(setup), new HashSet<byte>());
        var characters = Enumerable.Range(' ', 0x2700).Concat(Enumerable.Range(0xFF61, 63)).Concat(['千', '万', '円']);
        foreach (var character in characters.Select(value => new Rune(value)))
        {
            rig.Substitutions.Clear();
            rig.Frame[0, 0] = new Cell(character);
            rig.Show();
            var code = rig.Lcd.ReadCodes()[0][0];
            if (rig.Substitutions.Count == 0 && code >= firstCode && code <= lastCode)
            {
                codes.Add(code);
                var alike = Twins.Split(' ').FirstOrDefault(twins => twins.Contains($"{character}"), $"{character}");
                Assert.True(alike.Contains(rig.Lcd.ReadRows()[0]), $"{character} reads back as {rig.Row()}.");
            }
        }

        Assert.InRange(codes.Count, codeCount, 256);
    }
}
