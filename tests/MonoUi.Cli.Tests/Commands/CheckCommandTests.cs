using SixLabors.ImageSharp;

namespace MonoUi.Cli.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string> Examples =>
    [
        "examples/Printer/printer.yaml",
        .. Directory.GetFiles(Repository.PathOf("examples/screens"), "*.yaml")
            .Select(path => $"examples/screens/{Path.GetFileName(path)}").Order(),
    ];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_kind_of_fault_is_listed_with_its_line()
    {
        var path = _folder.Write("s.yaml", """
            values: { lang: en, rpm: { value: 5, max: 123456789012 } }
            language: lang
            translations: { de: { Speed: Geschwindigkeit, Erase: Leeren, "Snow ☃": "Schnee", ěščřžýáíé: OK } }
            screens:
              home:
                menu:
                  - label: { label: Speed, detail: "{rpm}" }
                  - action: { label: Erase, confirm: Really?, open: accents }
                  - label: Snow ☃
                  - label: { label: X, visible: false }
              accents: { label: ěščřžýáíé }
              orphan: { label: OK }
            """);

        var result = Tool.Run("check", path, "--module", "hd44780");

        Assert.Equal(1, result.Status);
        Assert.Equal(
            [
                "7: 'Geschwindigkeit' does not fit. (de, AGM2004A-802)",
                "8: 'Really?' has no translation. (de, AGM2004A-802)",
                "9: There is no glyph for '☃'. (en, AGM2004A-802)",
                "10: This LabelItem is never visible. (AGM2004A-802)",
                "11: No CGRAM slot is left for 'é'. (en, AGM2004A-802)",
                "12: No action opens 'orphan', and 'opened-by-app' does not list it. (AGM2004A-802)",
            ],
            result.Output.Split('\n')[..^2]
                .Select(line => line[(path.Length + 1)..].Split(':', 3)).Select(part => $"{part[0]}:{part[2]}"));
        Assert.EndsWith("6 problems on 1 module.\n", result.Output);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Our_examples_have_no_problem(string file) =>
        Assert.Equal("No problems on 5 modules.\n", Tool.Run("check", Repository.PathOf(file), "--module", "all").Output);

    [Fact]
    public void The_sheet_grows_with_the_views()
    {
        var few = _folder.Write("few.yaml", "screen: { label: A }");
        var many = _folder.Write("many.yaml", "screen: { menu: [submenu: A, submenu: B, action: { label: C, confirm: Sure? }] }");

        Tool.Run("check", few, "--sheet", _folder.PathOf("few.png")).AssertDone();
        Tool.Run("check", many, "-m", "ks0108,hd44780", "--sheet", _folder.PathOf("many.png")).AssertDone();

        var (small, large) = (Image.Identify(_folder.PathOf("few.png")), Image.Identify(_folder.PathOf("many.png")));
        Assert.True(large.Width > small.Width && large.Height > small.Height);
        Tool.Run("check", few, "--sheet", _folder.PathOf("sheet.pdf")).AssertRefused("PNG");
    }
}
