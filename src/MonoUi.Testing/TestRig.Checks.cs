using System.Runtime.CompilerServices;
using MonoUi.Checking;
using MonoUi.Graphics;
using MonoUi.Text;

namespace MonoUi.Testing;

// The checks. Each throws a ScreenAssertionException that shows what was expected and what is there.
public sealed partial class TestRig
{
    /// <summary>
    /// Whether <see cref="AssertSnapshot"/> writes the snapshot instead of comparing with it. It starts as true when the
    /// environment variable <c>MONOUI_UPDATE_SNAPSHOTS</c> is 1.
    /// </summary>
    public bool UpdateSnapshots { get; set; } = Environment.GetEnvironmentVariable(Snapshot.UpdateVariable) == "1";

    /// <summary>
    /// Checks the text of a character module. Spaces at the end of a row, and blank rows at the end, may be left out.
    /// </summary>
    public void AssertRows(params ReadOnlySpan<string> rows)
    {
        UpdateIfDue();
        var actual = Lcd.ReadRows();
        string[] expected = [.. rows, .. Enumerable.Repeat("", Math.Max(0, actual.Length - rows.Length))];
        if (!expected.Select(row => row.TrimEnd(' ')).SequenceEqual(actual.Select(row => row.TrimEnd(' '))))
        {
            var padded = expected.Select(row => row.PadRight(actual[0].Length));
            throw new ScreenAssertionException($"The rows differ.\n{Report.Compare(padded, actual)}");
        }
    }

    /// <summary>Takes the rows as an array, so that C# 12 can list them too.</summary>
    public void AssertRows(params string[] rows) => AssertRows(new ReadOnlySpan<string>(rows));

    /// <summary>Whether the text stands whole in one row of the glass, on any kind of module.</summary>
    /// <param name="text">What to look for.</param>
    /// <param name="font">The font on a dot module; null tries each built-in one.</param>
    public bool Shows(string text, Font? font = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        var glass = CaptureUpright();
        return Lcd.HasCells
            ? Lcd.ReadRows().Any(row => row.Contains(text, StringComparison.Ordinal))
            : (font is null ? TextSearch.BuiltInFonts : [font]).Any(candidate => TextSearch.Finds(glass, text, candidate));
    }

    /// <summary>Checks that <see cref="Shows"/> holds.</summary>
    public void AssertShows(string text, Font? font = null)
    {
        if (!Shows(text, font))
        {
            var glass = Lcd.HasCells ? string.Join('\n', Lcd.ReadRows()) : CaptureUpright().ToTextArt();
            throw new ScreenAssertionException($"The glass does not show '{text}'.\n{glass}");
        }
    }

    /// <summary>
    /// Checks a part of the picture, as the user sees it, against text art: <c>#</c> on, <c>.</c> off, <c>-</c> light, <c>+</c>
    /// dark.
    /// </summary>
    /// <param name="art">A line for each row of dots.</param>
    /// <param name="x">Where its left edge lies.</param>
    /// <param name="y">Where its top edge lies.</param>
    public void AssertArt(string art, int x = 0, int y = 0)
    {
        var (expected, glass) = (Bitmap.Parse(art), CaptureUpright());
        var part = new Rect(x, y, expected.Width, expected.Height);
        if (part.IsEmpty || part.Intersect(new Rect(glass.Size)) != part)
        {
            throw new ScreenAssertionException($"The art is {part}, which is not a part of the {glass.Size} glass.");
        }

        var actual = new Bitmap(part.Width, part.Height, glass.Depth);
        new Canvas(actual).DrawBitmap(glass, -x, -y);
        if (actual.ToTextArt() != expected.ToTextArt())
        {
            throw new ScreenAssertionException($"The dots differ in {part}.\n{Report.Compare(expected, actual)}");
        }
    }

    /// <summary>
    /// Checks the whole picture against <c>Snapshots/NAME.png</c> beside the test's source file. A missing snapshot fails. A
    /// mismatch writes <c>NAME.actual.png</c> and <c>NAME.diff.png</c> there.
    /// </summary>
    /// <param name="name">The file's name without its extension.</param>
    /// <param name="sourceFile">Filled in by the compiler.</param>
    public void AssertSnapshot(string name, [CallerFilePath] string sourceFile = "")
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var snapshot = new Snapshot(Path.Combine(Path.GetDirectoryName(sourceFile) ?? "", "Snapshots", name));
        if (UpdateSnapshots)
        {
            snapshot.Write(CaptureUpright());
        }
        else
        {
            snapshot.Verify(CaptureUpright());
        }
    }

    /// <summary>Checks that a <see cref="ScreenCheck"/> of the home screen finds no problem.</summary>
    /// <param name="prepare">Adds the other screens, the messages, and what readings can be.</param>
    public void AssertEverythingFits(Action<ScreenCheck>? prepare = null)
    {
        var check = new ScreenCheck(Ui);
        prepare?.Invoke(check);
        if (check.Run() is [_, ..] problems)
        {
            throw new ScreenAssertionException($"Not everything fits the {Module}.\n{string.Join('\n', problems)}");
        }
    }

    /// <summary>Checks that <see cref="Traffic"/> has at most this many write strobes.</summary>
    public void AssertWritesAtMost(long writes)
    {
        if (Traffic is var traffic && traffic.Writes > writes)
        {
            throw new ScreenAssertionException(
                $"The {Module} took {traffic.Writes} writes ({traffic.Commands} commands, {traffic.Data} data); "
                + $"the budget is {writes}.");
        }
    }

    /// <summary>Checks that <see cref="Traffic"/> takes at most this long, as modelled from the datasheet.</summary>
    public void AssertBusTimeAtMost(TimeSpan busTime)
    {
        if (Traffic.BusTime is var taken && taken > busTime)
        {
            var (took, budget) = (taken.TotalMilliseconds, busTime.TotalMilliseconds);
            throw new ScreenAssertionException(
                FormattableString.Invariant($"The {Module} took {took:0.###} ms on the bus; the budget is {budget:0.###} ms."));
        }
    }

    private Bitmap CaptureUpright()
    {
        var glass = CaptureGlass();
        var upright = Module.Rotation is Rotation.Clockwise90 or Rotation.Clockwise270
            ? new Bitmap(glass.Height, glass.Width, glass.Depth)
            : new Bitmap(glass.Width, glass.Height, glass.Depth);
        glass.CopyTo(upright, (Rotation)((360 - (int)Module.Rotation) % 360));
        return upright;
    }
}
