using System.Globalization;
using MonoUi.Text;

namespace MonoUi.Themes;

/// <summary>The fonts, spacing, focus style and words that all widgets share. Derive one with <c>with</c>.</summary>
public sealed record Theme
{
    internal const string IsoDate = "yyyy-MM-dd";

    private readonly Font? _font;
    private readonly Font? _titleFont;
    private readonly Font? _smallFont;

    /// <summary>Proportional text: four menu rows under a title on 64 dots.</summary>
    public static Theme Default { get; } = new();

    /// <summary>The 6x8 face: six menu rows under a title on 64 dots.</summary>
    public static Theme Compact => new() { Font = Fonts.Fixed, LineGap = 1, Spacing = 1 };

    /// <summary>For labels, menus and controls. A character panel has its own font and ignores the theme's.</summary>
    public Font Font { get => _font ?? Fonts.Text; init => _font = value; }

    /// <summary>
    /// For titles and table headers. By default bold, or a <see cref="Font"/> of your own, whose script it may need.
    /// </summary>
    public Font TitleFont { get => _titleFont ?? (Font == Fonts.Text ? Fonts.Bold : Font); init => _titleFont = value; }

    /// <summary>For axes and legends.</summary>
    public Font SmallFont { get => _smallFont ?? Fonts.Tiny; init => _smallFont = value; }

    /// <summary>The dots that a widget keeps clear to its left and right.</summary>
    public int Spacing { get; init => field = NotNegative(value); } = 2;

    /// <summary>The dots added to the font's line height in every row.</summary>
    public int LineGap { get; init => field = NotNegative(value); }

    /// <summary>How the focused item stands out.</summary>
    public FocusStyle Focus { get; init; }

    /// <summary>The words that widgets supply themselves.</summary>
    public Wording Wording { get; init; } = new();

    /// <summary>The decimal mark, the order of dates and the names of months. It is never taken from the machine.</summary>
    public CultureInfo Culture
    {
        get;
        init => field = CultureInfo.ReadOnly(value ?? throw new ArgumentNullException(nameof(value)));
    } = CultureInfo.InvariantCulture;

    /// <summary>The format of a date that is given none.</summary>
    internal string DateFormat => HasCulture ? Culture.DateTimeFormat.ShortDatePattern : IsoDate;

    internal bool HasFont => _font is not null;

    /// <summary>Whether it is the form for small panels, in which a title's line runs beside its text.</summary>
    internal bool IsTight { get; init; }

    internal bool HasCulture => !ReferenceEquals(Culture, CultureInfo.InvariantCulture);

    internal Translator? Translator { get; init; }

    private static int NotNegative(int dots)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(dots);
        return dots;
    }
}
