namespace MonoUi.KernelCheck;

/// <summary>One thing that was checked, and what was found.</summary>
internal sealed record Finding(bool IsMet, string Text)
{
    private const string Met = "ok    ";
    private const string Missed = "FAIL  ";

    public static Finding Parse(string line) => new(line.StartsWith(Met, StringComparison.Ordinal), line[Met.Length..]);

    public override string ToString() => (IsMet ? Met : Missed) + Text.ReplaceLineEndings(" ");
}
