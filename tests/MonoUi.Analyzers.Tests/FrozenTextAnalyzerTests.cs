using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MonoUi.Values;

namespace MonoUi.Analyzers.Tests;

public sealed class FrozenTextAnalyzerTests
{
    private static readonly MetadataReference[] References =
    [
        .. ((string[])["System.Private.CoreLib.dll", "System.Runtime.dll", "System.ObjectModel.dll"])
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name))
            .Append(typeof(Value).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("""new Label(german ? $"Pegel {v:0.0}" : $"Level {v:0.0}")""")]
    [InlineData("""new Label(german ? "Aus" : ($"Level {v}"))""")]
    [InlineData("""new Label(german switch { true => $"Pegel {v}", _ => "Level" })""")]
    [InlineData("""new Label($"Level {v}" + " V")""")]
    [InlineData("""new Label("Level " + v)""")]
    [InlineData("""new Label(name ?? $"Level {v}")""")]
    [InlineData("""new Label(string.Format("Level {0:0.0}", v))""")]
    [InlineData("""new Label($"Level {v}".ToUpperInvariant())""")]
    [InlineData("""new Label(local)""")]
    [InlineData("""new Label(Describe())""")]
    [InlineData("""new Label("") { Text = german ? $"Pegel {v}" : $"Level {v}" }""")]
    public async Task Text_that_loses_its_value_on_the_way_is_reported(string expression)
    {
        var warning = Assert.Single(await WarningsOfAsync(expression));

        Assert.Equal(("MONOUI001", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Contains("will not follow 'v'", warning.GetMessage(CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("""new Label($"Level {v:0.0}")""")]
    [InlineData("""new Label($"Level {v:0.0}" + $" of {v}")""")]
    [InlineData("""new Label(german ? (LiveText)$"Pegel {v:0.0}" : (LiveText)$"Level {v:0.0}")""")]
    [InlineData("""new Label(german ? $"Pegel {v.Current:0.0}" : $"Level {v.Current:0.0}")""")]
    [InlineData("""new Label(german ? "Pegel" : "Level")""")]
    [InlineData("""new Label(v.ToString())""")]
    [InlineData("""new Label(Recursive())""")]
    [InlineData("""local""")]
    public async Task Text_that_follows_or_is_meant_to_stand_still_is_not(string expression) =>
        Assert.Empty(await WarningsOfAsync(expression));

    private static async Task<IReadOnlyList<Diagnostic>> WarningsOfAsync(string expression)
    {
        var cancellation = TestContext.Current.CancellationToken;
        var program = $$"""
            using MonoUi.Values;
            using MonoUi.Widgets;

            class Sample(Value<double> v, bool german, string name)
            {
                string Describe() => $"Level {v}";
                string Recursive() => Recursive();

                object Build()
                {
                    var local = $"Level {v}";
                    return {{expression}};
                }
            }
            """;
        var compilation = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(program, cancellationToken: cancellation)],
            References,
            new(OutputKind.DynamicallyLinkedLibrary));
        Assert.DoesNotContain(compilation.GetDiagnostics(cancellation), finding => finding.Severity == DiagnosticSeverity.Error);
        return await compilation.WithAnalyzers([new FrozenTextAnalyzer()]).GetAnalyzerDiagnosticsAsync(cancellation);
    }
}
