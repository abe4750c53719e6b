using System.Text.RegularExpressions;

namespace MonoUi.Controllers.Tests;

/// <summary>A chip is one folder in Controllers, one in Emulation, and one registration in each.</summary>
public sealed partial class ChipFolderTests
{
    private static readonly string[] Registrations = ["ModuleCatalog.cs", "ModuleRegistry.cs"];

    public static TheoryData<string> Chips =>
        new(ModuleCatalog.Known.Select(module => module.Controller.GetType().Namespace!.Split('.')[^1]).Distinct());

    [Theory]
    [MemberData(nameof(Chips))]
    public void No_code_outside_a_chip_s_folders_names_its_types(string chip)
    {
        var sources = Repository.PathOf("src");
        string[] homes = [Path.Combine(sources, "MonoUi.Controllers", chip), Path.Combine(sources, "MonoUi.Emulation", chip)];
        var types = homes.SelectMany(Directory.GetFiles).Select(Path.GetFileNameWithoutExtension)
            .Where(type => type!.StartsWith(chip, StringComparison.Ordinal));
        var mention = new Regex($@"\b((Controllers|Emulation)\.{chip}|{string.Join('|', types)})\b");

        var naming = Directory.EnumerateFiles(sources, "*.cs", SearchOption.AllDirectories)
            .Where(file => !homes.Contains(Path.GetDirectoryName(file)))
            .Where(file => mention.IsMatch(CommentsAndText().Replace(File.ReadAllText(file), "")));

        Assert.Equal(Registrations, naming.Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [GeneratedRegex("//.*|\"[^\"\n]*\"")]
    private static partial Regex CommentsAndText();
}
