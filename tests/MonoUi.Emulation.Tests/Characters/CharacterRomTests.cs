using System.Text.RegularExpressions;
using MonoUi.Emulation.Characters;

namespace MonoUi.Emulation.Tests.Characters;

public partial class CharacterRomTests
{
    [Theory]
    [InlineData("a00", 249)]
    [InlineData("a02", 240)]
    [InlineData("t6963c", 128)]
    public void Every_dot_equals_the_reference_table(string name, int entries)
    {
        var table = Entry().Matches(File.ReadAllText(Prerequisite.Shared($"controllers/rom-{name}.txt")));

        Assert.Equal(entries, table.Count);
        foreach (Match entry in table)
        {
            var (code, firstRow) = (Convert.ToByte(entry.Groups[2].Value, 16), entry.Groups[1].Success ? 8 : 0);
            var rows = Convert.FromHexString(entry.Groups[3].Value.Replace(" ", ""));
            Assert.Equal(rows, rows.Select((_, row) => (byte)Rom(name).RowOf(code, firstRow + row)));
        }
    }

    [Theory]
    [InlineData("a00", "415C7D7E7FA1B1DFE1F4F7FDFF", "A¥}→←｡ｱ°äΩπ÷█")]
    [InlineData("a02", "101F5C7E7F808F9F9DA8B0B4C4FF", "▶▼\\~⌂БЭ∩♥ƒ°₧Äÿ")]
    [InlineData("t6963c", "00213C5E606F7F", " A\\~ÇÅƒ")]
    public void Codes_read_as_the_characters_of_the_chart(string name, string codes, string text) =>
        Assert.Equal(text, string.Concat(Convert.FromHexString(codes).Select(Rom(name).TextOf)));

    [Fact]
    public void The_Cyrillic_ROM_has_dots_for_just_the_codes_that_read_as_a_character() => Assert.All(
        Enumerable.Range(0x10, 0xF0).Select(code => (byte)code),
        code => Assert.Equal(
            CharacterRom.Cyrillic.TextOf(code) != " ",
            Enumerable.Range(0, 8).Any(row => CharacterRom.Cyrillic.RowOf(code, row) != 0)));

    private static CharacterRom Rom(string name) =>
        name switch { "a00" => CharacterRom.A00, "a02" => CharacterRom.A02, _ => CharacterRom.T6963C };

    [GeneratedRegex("^(# tail )?([0-9A-F]{2}): ([0-9A-F ]+)", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
